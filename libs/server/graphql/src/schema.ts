import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { guardOperations } from './access';
import { AccountResolver } from './accounts/account-resolver';
import { ApiTokenResolver } from './accounts/api-token-resolver';
import { AuditLogResolver } from './accounts/audit-log-resolver';
import { PasswordLinkResolver } from './accounts/password-link-resolver';
import { SetUpResolver } from './accounts/set-up-resolver';
import { SignInResolver } from './accounts/sign-in-resolver';
import { SiteResolver } from './accounts/site-resolver';
import { StatusResolver } from './accounts/status-resolver';
import { UserResolver } from './accounts/user-resolver';
import { AlertResolver } from './alerts/alert-resolver';
import { ErrorWorkflowResolver } from './error-workflow/workflow-resolver';
import { FunnelResolver } from './insights/funnel-resolver';
import { GoalResolver } from './insights/goal-resolver';
import { NoteResolver } from './notes/note-resolver';
import { ImportResolver } from './portability/import-resolver';
import { RetentionResolver } from './portability/retention-resolver';
import { ReportResolver } from './reports/report-resolver';

export function createSchema(): GraphQLSchema {
  const resolvers = [
    SignInResolver,
    SetUpResolver,
    AccountResolver,
    ApiTokenResolver,
    AuditLogResolver,
    PasswordLinkResolver,
    StatusResolver,
    UserResolver,
    SiteResolver,
    ImportResolver,
    RetentionResolver,
    ReportResolver,
    NoteResolver,
    ErrorWorkflowResolver,
    AlertResolver,
    GoalResolver,
    FunnelResolver,
  ] as const;
  const schema = buildSchemaSync({ resolvers, validate: false });
  // type-graphql has no way to describe the roots.
  Object.assign(schema.getQueryType() ?? {}, { description: 'All that can be read. Start with `sites` and `report`.' });
  Object.assign(schema.getMutationType() ?? {}, {
    description: 'All that can be changed. The audit log records each call.',
  });
  return guardOperations(schema);
}
