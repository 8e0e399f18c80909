import { Alert } from './alert';
import { ApiToken } from './api-token';
import { Delivery } from './delivery';
import { Import } from './import';
import { Incident } from './incident';
import { Note } from './note';
import { ShareLink } from './share-link';
import { SignIn } from './sign-in';
import { Site } from './site';
import { SiteGrant } from './site-grant';
import { User } from './user';

export { Alert, ApiToken, Delivery, Import, Incident, Note, ShareLink, SignIn, Site, SiteGrant, User };

/** Events and what is derived from them move in bulk, as plain rows, and have no entities. */
export const ENTITIES = [Alert, ApiToken, Delivery, Import, Incident, Note, ShareLink, SignIn, Site, SiteGrant, User];
