import type { Database } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import { saveSourceMap, traceStacks } from '@tidemark/error-workflow';
import { applyRetention, BlockReportEngine, catchUp, type Inquiry, keepUp, rebuild } from '@tidemark/stats';
import { importUpload, undoImport, type Upload, uploadFits } from '@tidemark/imports';
import { loadSample } from '@tidemark/sample';

/** What is too slow for the thread that serves requests. Arguments and results are plain data. */
export const TASKS = {
  answer: (database: Database, inquiries: Inquiry[], deadline: number) =>
    new BlockReportEngine(database).answer(inquiries, deadline),
  catchUp,
  keepUp,
  applyRetention,
  undoImport: (database: Database, id: number) =>
    undoImport(database, id, () => catchUp(database, { rollUpAfterMs: 0 })),
  saveSourceMap,
  traceStacks,
  rebuild: (database: Database, site: SiteDto) => rebuild(database, site),
  uploadFits: (_: Database, upload: Upload, maxBytes: number) => uploadFits(upload, maxBytes),
  importUpload,
  loadSample: (database: Database) => loadSample(database),
};

export type TaskName = keyof typeof TASKS;
export type ArgumentsOf<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [Database, ...infer Rest] ? Rest : never;
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
