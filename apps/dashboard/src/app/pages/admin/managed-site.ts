import type { ManagedSitesQuery } from '../../../generated/graphql';

export type ManagedSite = ManagedSitesQuery['sites'][number];
