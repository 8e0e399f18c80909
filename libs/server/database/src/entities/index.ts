import { ApiToken } from './api-token';
import { Import } from './import';
import { ShareLink } from './share-link';
import { SignIn } from './sign-in';
import { Site } from './site';
import { SiteGrant } from './site-grant';
import { User } from './user';

export { ApiToken, Import, ShareLink, SignIn, Site, SiteGrant, User };

/** Events and what is derived from them move in bulk, as plain rows, and have no entities. */
export const ENTITIES = [ApiToken, Import, ShareLink, SignIn, Site, SiteGrant, User];
