import type { Courier } from '@tidemark/alerts';
import { type AuthServices, RequestContext } from '@tidemark/auth';
import type { StackFrame } from '@tidemark/dto';
import type { RawStack, SourceMapUpload } from '@tidemark/error-workflow';
import type { StorageProbe } from '@tidemark/health';
import type { Collector } from '@tidemark/ingest';
import { type ReportEngine, RequestLimits } from '@tidemark/query';
import type { Storage } from '@tidemark/sessions';
import type { Request } from 'express';
import { type Ask, batchQueries } from './reports/batch-queries';

/** What the API needs from the program that hosts it. */
export interface Services extends AuthServices {
  /** Callers get equal shares of the threads, by name. */
  reportsFor(caller: string, limits: RequestLimits): ReportEngine;
  /** For work that is no caller's, such as alerts. */
  reports: ReportEngine;
  store: Storage['store'];
  drops: Collector['drops'];
  courier: Courier;
  /** These two read whole source maps, which must not happen on the thread that serves requests. */
  saveSourceMap(siteId: number, upload: SourceMapUpload): Promise<void>;
  traceStacks(siteId: number, stacks: RawStack[]): Promise<StackFrame[][]>;
  sample: { domain: string; timezone: string; load(): Promise<unknown> };
  maxUploadBytes: number;
  /** For the status page. */
  host: {
    version: string;
    hasCountryFile: boolean;
    probe: StorageProbe;
    isBehindUntrustedProxy(request: Request): boolean;
  };
}

/** One request's view of the services. */
export class Context extends RequestContext<Services> {
  private limits?: RequestLimits;
  /** All of the request's reports share its limits, and stop when its client has gone. */
  readonly reports: ReportEngine = {
    run: async (batches) => {
      const { user, sharedSite } = await this.caller();
      const caller = user ? `user ${user.id}` : `share link of site ${sharedSite?.id ?? 0}`;
      return this.services.reportsFor(caller, (this.limits ??= this.newLimits())).run(batches);
    },
  };
  readonly ask: Ask = batchQueries(this.reports);
  /** A mutation sets this to have the audit log show it in place of the arguments, even for an anonymous caller. */
  auditNote?: object;

  private newLimits(): RequestLimits {
    const limits = RequestLimits.create();
    if (this.response.destroyed) limits.cancel();
    else this.response.once('close', () => limits.cancel());
    return limits;
  }
}
