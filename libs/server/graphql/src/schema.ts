import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { guardOperations } from './access';
import { SetUpResolver } from './accounts/set-up-resolver';
import { SignInResolver } from './accounts/sign-in-resolver';
import { SiteResolver } from './accounts/site-resolver';
import { UserResolver } from './accounts/user-resolver';
import { FunnelResolver } from './insights/funnel-resolver';
import { GoalResolver } from './insights/goal-resolver';
import { ReportResolver } from './reports/report-resolver';

export function createSchema(): GraphQLSchema {
  const resolvers = [
    SignInResolver,
    SetUpResolver,
    UserResolver,
    SiteResolver,
    ReportResolver,
    GoalResolver,
    FunnelResolver,
  ] as const;
  return guardOperations(buildSchemaSync({ resolvers, validate: false }));
}
