export { rebuild, type RebuildProgress } from './rebuild';
export { applyRetention, isRetentionDue } from './retention';
export { previousScope, rangeScope, realtimeScopes, yearEarlierScope } from './reports/scope';
export { checkQuestion } from './reports/check-question';
export * from './reports/question';
export { BlockReportEngine } from './reports/engine';
export type { StudyRequest, StudyResults } from './studies/study';
export type { Figures, MetricName } from './tallies/metrics';
export { catchUp, hasBacklog, keepUp } from './upkeep';
