import type { MessagePort } from 'node:worker_threads';
import type { Database } from '@tidemark/database';
import { saveSourceMap, traceStacks } from '@tidemark/error-workflow';
import { importUpload, undoImport, type Upload, uploadFits } from '@tidemark/imports';
import { StoreReportEngine } from '@tidemark/insights';
import { readExportPiece } from '@tidemark/portability';
import { type QueryBatch, RequestLimits, type SharedLimits } from '@tidemark/query';
import { loadSample } from '@tidemark/sample';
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
  undoImport,
  rebuild: (storage: Storage, siteId: number) => rebuild(storage, siteId),
  emptyLog: ({ database }: Storage) => database.emptyLog(LOG_PATIENCE_MS),
  saveSourceMap: onDatabase(saveSourceMap),
  traceStacks: onDatabase(traceStacks),
  readExportPiece: onDatabase(readExportPiece),
  uploadFits: (_: Storage, upload: Upload, maxBytes: number) => uploadFits(upload, maxBytes),
  importUpload,
  loadSample: (storage: Storage) => loadSample(storage),
};

export type TaskName = keyof typeof TASKS;
export type ArgumentsOf<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [Storage, ...infer Rest] ? Rest : [];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
