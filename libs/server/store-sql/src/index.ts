export { SqlSessionStore } from './sql-session-store';
export { type ScanHelpers, type ScanJob, takePartInScan } from './reports/shared-scan';
