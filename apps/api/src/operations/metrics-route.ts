import { hash, timingSafeEqual } from 'node:crypto';
import type { Database } from '@tidemark/database';
import { DROP_REASONS } from '@tidemark/dto';
import { pendingLagMs } from '@tidemark/events';
import type { Collector } from '@tidemark/ingest';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { within } from '../http/within';
import type { ReportThreads } from '../work/report-threads';

export interface Measured {
  database: Database;
  collector: Collector;
  reports: ReportThreads;
}

const MAX_WAIT_MS = 3000;

function measureCollector({ commits, drops }: Collector, registry: Registry): void {
  new Counter({
    name: 'tidemark_events_total',
    help: 'Events that reached this node: accepted, refused for now, or dropped for the reason named.',
    labelNames: ['outcome'],
    registers: [registry],
    collect() {
      this.reset();
      this.inc({ outcome: 'accepted' }, commits.committedEvents);
      this.inc({ outcome: 'refused' }, commits.refusedEvents);
      // Zeros too: Prometheus sees no increase in a series' first value.
      for (const reason of DROP_REASONS) this.inc({ outcome: reason.toLowerCase() }, drops.sinceStart.get(reason) ?? 0);
    },
  });
  new Gauge({
    name: 'tidemark_queued_events',
    help: 'Events on this node that wait for their commit.',
    registers: [registry],
    collect() {
      this.set(commits.queuedEvents);
    },
  });
}

function measureSessionLag(database: Database, registry: Registry): void {
  new Gauge({
    name: 'tidemark_fold_lag_seconds',
    help: 'The age of the oldest event that is not yet in a session, or NaN while the database is away.',
    registers: [registry],
    async collect() {
      const lag = within(MAX_WAIT_MS, database.read(pendingLagMs), () => new Error('The database is silent.'));
      this.set((await lag.catch(() => NaN)) / 1000);
    },
  });
}

function measureReports(reports: ReportThreads, registry: Registry): void {
  const times = new Histogram({
    name: 'tidemark_report_seconds',
    help: "How long it took to work out one request's reports.",
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30],
    registers: [registry],
  });
  reports.onDone = (ms) => times.observe(ms / 1000);
}

/** Prometheus's text format, for a caller that has the token. */
export function metricsRoute({ database, collector, reports }: Measured, token: string): RequestHandler {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  measureCollector(collector, registry);
  measureSessionLag(database, registry);
  measureReports(reports, registry);

  const digestOf = (text = ''): Buffer => hash('sha256', text, 'buffer');
  return async (request, response) => {
    response.set('Cache-Control', 'no-store');
    const given = /^Bearer +(.*)/i.exec(request.headers.authorization ?? '')?.[1];
    if (timingSafeEqual(digestOf(given), digestOf(token))) {
      response.set('Content-Type', registry.contentType).end(await registry.metrics());
    } else {
      const error = 'Send METRICS_TOKEN as "Authorization: Bearer TOKEN".';
      response.status(401).set('WWW-Authenticate', 'Bearer').json({ error });
    }
  };
}
