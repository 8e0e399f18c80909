import type { MessagePort } from 'node:worker_threads';
import type { Database } from '@tidemark/database';
import type { Upload } from '@tidemark/imports';
import { StoreReportEngine } from '@tidemark/insights';
import { type QueryBatch, RequestLimits, type SharedLimits } from '@tidemark/query';
import {
  applyRetention,
  eraseUnusedTexts,
  keepUp,
  rebuild,
  runUpkeep,
  sessionizeBacklog,
  type Storage,
  upgrade,
} from '@tidemark/sessions';
import { takePartInScan } from '@tidemark/store-sql';
import { storageOf } from '../storage';
import { helpersAt } from './scan-help';

/** Writers wait for as long as emptying the log waits for readers. */
const LOG_PATIENCE_MS = 500;

const onDatabase =
  <Rest extends unknown[], Result>(task: (database: Database, ...rest: Rest) => Result) =>
  ({ database }: Storage, ...rest: Rest): Result =>
    task(database, ...rest);

/** Loads a task's code when it first runs, so that threads for reports start sooner and take less memory. */
const lazy =
  <Args extends unknown[], Result>(load: () => Promise<(...args: Args) => Promise<Result>>) =>
  async (...args: Args): Promise<Result> =>
    (await load())(...args);

/** What is too slow for the thread that serves requests. Arguments and results are plain data. */
export const TASKS = {
  /** Shows that the thread has loaded its modules and reached the database. */
  start: () => Promise.resolve(),
  runReports: ({ database }: Storage, batches: QueryBatch[], limits: SharedLimits, help: MessagePort) =>
    new StoreReportEngine(storageOf(database, helpersAt(help)), new RequestLimits(limits)).run(batches),
  takePartInScan: onDatabase(takePartInScan),
  sessionizeBacklog,
  runUpkeep,
  keepUp,
  upgrade,
  applyRetention,
  eraseUnusedTexts,
  rebuild: (storage: Storage, siteId: number) => rebuild(storage, siteId),
  emptyLog: ({ database }: Storage) => database.emptyLog(LOG_PATIENCE_MS),
  saveSourceMap: onDatabase(lazy(async () => (await import('./rare-tasks')).saveSourceMap)),
  traceStacks: onDatabase(lazy(async () => (await import('./rare-tasks')).traceStacks)),
  readExportPiece: onDatabase(lazy(async () => (await import('./rare-tasks')).readExportPiece)),
  uploadFits: async (_: Storage, upload: Upload, maxBytes: number) =>
    (await import('./rare-tasks')).uploadFits(upload, maxBytes),
  importUpload: lazy(async () => (await import('./rare-tasks')).importUpload),
  undoImport: lazy(async () => (await import('./rare-tasks')).undoImport),
  loadSample: async (storage: Storage) => (await import('./rare-tasks')).loadSample(storage),
};

export type TaskName = keyof typeof TASKS;
export type ArgumentsOf<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [Storage, ...infer Rest] ? Rest : [];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
