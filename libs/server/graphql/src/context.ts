import type { Courier } from '@tidemark/alerts';
import { type AuthServices, RequestContext } from '@tidemark/auth';
import type { StackFrame } from '@tidemark/dto';
import type { RawStack, SourceMapUpload } from '@tidemark/error-workflow';
import type { Collector } from '@tidemark/ingest';
import type { ReportEngine } from '@tidemark/stats';
import type { Request } from 'express';
import { type Ask, batchQuestions } from './reports/batch-questions';

/** What the API needs from the program that hosts it. */
export interface Services extends AuthServices {
  reports: ReportEngine;
  drops: Collector['drops'];
  courier: Courier;
  /** These two read whole source maps, which must not happen on the thread that serves requests. */
  saveSourceMap(siteId: number, upload: SourceMapUpload): Promise<void>;
  traceStacks(siteId: number, stacks: RawStack[]): Promise<StackFrame[][]>;
  sample: { domain: string; timezone: string; load(): Promise<unknown> };
  maxUploadBytes: number;
  /** For the status page. */
  host: { version: string; hasCountryFile: boolean; isBehindUntrustedProxy(request: Request): boolean };
}

/** One request's view of the services. */
export class Context extends RequestContext<Services> {
  readonly ask: Ask = batchQuestions(this.services.reports);
  /** A mutation sets this to have the audit log show it in place of the arguments, even for an anonymous caller. */
  auditNote?: object;
}
