export * from './catalog';
export * from './database';
export * from './entities';
export * from './errors';
export { migrateRows, migrationNames } from './migrate';
export * from './open';
export * from './secrets';
export * from './transaction';
export type { SqliteTuning } from './dialects';
