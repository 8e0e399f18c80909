import { AddRetention } from './add-retention';
import { CreateAccess } from './create-access';
import { CreateAccounts } from './create-accounts';
import { CreateAlerts } from './create-alerts';
import { CreateErrorWorkflow } from './create-error-workflow';
import { CreateEvents } from './create-events';
import { CreateGoals } from './create-goals';
import { CreateImports } from './create-imports';
import { CreateNotes } from './create-notes';
import { CreateSegments } from './create-segments';
import { CreateStats } from './create-stats';
import { CreateTextSweeps } from './create-text-sweeps';

/** MySQL cannot roll a migration back, so each must be safe to run again after stopping at any statement. */
export const MIGRATIONS = [
  CreateAccounts,
  CreateEvents,
  CreateStats,
  CreateAccess,
  AddRetention,
  CreateImports,
  CreateGoals,
  CreateNotes,
  CreateErrorWorkflow,
  CreateAlerts,
  CreateSegments,
  CreateTextSweeps,
];

/** Tables that an older backup may hold, and whose contents are made again from the events. */
export const RETIRED_TABLES = ['session_blocks', 'visitor_blocks'];
