import { createServer } from 'node:http';
import { setUpToken } from '@tidemark/accounts';
import { Courier } from '@tidemark/alerts';
import type { Database } from '@tidemark/database';
import { openCountryLookup } from '@tidemark/enrich';
import type { Services } from '@tidemark/graphql';
import { StorageProbe, TrustedClock } from '@tidemark/health';
import { Collector, endpointAt } from '@tidemark/ingest';
import { RequestLimits } from '@tidemark/query';
import { SAMPLE_SITE } from '@tidemark/sample';
import { createApp } from './http/app';
import { stripBasePath } from './http/base-path';
import { collectRoute } from './http/collect-route';
import { fileRoutes } from './http/file-routes';
import { drain, listen } from './http/listen';
import { looksForwarded, senderOf } from './http/proxies';
import { ProxyWatch } from './http/proxy-watch';
import { limitRequestTime, SERVER_TIMEOUTS } from './http/request-timeout';
import { openLog, traceRequests } from './operations/log';
import { operationRoutes } from './operations/routes';
import { VERSION } from './package';
import { basePathOf } from './public-url';
import type { Settings } from './settings';
import { storageOf } from './storage';
import { scheduleAlerts } from './work/alerting';
import { Background } from './work/background';
import { Threads } from './work/threads';
import { scheduleUpkeep } from './work/upkeep';

/** Longer than nginx and the common load balancers keep an idle connection, so that they never reuse a closed one. */
const KEEP_ALIVE_MS = 76_000;

function signalToStop(): Promise<unknown> {
  return new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
}

async function announce(database: Database, origin: string, { publicUrl }: Settings): Promise<void> {
  const token = await setUpToken(database);
  const link = `${publicUrl ?? origin.replace(/0\.0\.0\.0|\[::\]/, 'localhost')}/setup#${token ?? ''}`;
  const invitation = token
    ? `\nThere is no user yet. Open this link to create the admin; it works once:\n\n  ${link}\n`
    : '';
  console.log(`Tidemark ${VERSION} is running at ${origin}${invitation}`);
}

/** Serves until the process is told to stop. */
export async function serve(database: Database, settings: Settings): Promise<void> {
  const log = openLog(settings.logLevel);
  const locate = await openCountryLookup(settings.countryFile);
  const collector = new Collector(database, { eventsPerMinute: settings.eventsPerMinute, locate });
  const storage = storageOf(database);
  const threads = new Threads(settings.databaseUrl);
  const probe = new StorageProbe(database, () => collector.commits.lastFailure);
  const proxyWatch = new ProxyWatch(database, settings, log);
  const background = new Background(log);
  const courier = new Courier(database, settings.channels, (error) => log.error({ job: 'send alerts' }, String(error)));
  try {
    const services: Services = {
      database,
      store: storage.store,
      log,
      publicUrl: settings.publicUrl,
      sessionSecret: settings.sessionSecret,
      maxUploadBytes: settings.maxUploadBytes,
      corsOrigins: settings.corsOrigins,
      addressOf: (request) => senderOf(request, settings).address,
      host: {
        version: VERSION,
        hasCountryFile: settings.countryFile !== undefined,
        probe,
        isBehindUntrustedProxy: (request) =>
          looksForwarded(request) && !senderOf(request, settings).isBehindTrustedProxy,
      },
      drops: collector.drops,
      reportsFor: (caller, limits) => threads.reports.engineFor(caller, () => limits),
      reports: threads.reports.engineFor('server', () => RequestLimits.create()),
      courier,
      saveSourceMap: (siteId, upload) => threads.jobs.run('saveSourceMap', siteId, upload),
      traceStacks: (siteId, stacks) => threads.jobs.run('traceStacks', siteId, stacks),
      sample: { ...SAMPLE_SITE, load: () => threads.jobs.run('loadSample') },
    };
    const app = await createApp(services, settings, [
      await operationRoutes({ database, collector, reports: threads.reports }, probe, settings),
      fileRoutes(services, threads.jobs, settings),
    ]);
    const basePath = basePathOf(settings.publicUrl);
    const trace = traceRequests(log);
    const collect = collectRoute(collector, settings, proxyWatch, log);
    const limitTime = limitRequestTime(settings.requestTimeoutSeconds);
    const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, ...SERVER_TIMEOUTS }, (request, response) => {
      stripBasePath(request, basePath);
      trace(request, response);
      limitTime(request, response);
      const endpoint = endpointAt(request.url ?? '');
      if (endpoint) collect(endpoint, request, response);
      else app(request, response);
    });

    const stopped = signalToStop();
    await announce(database, await listen(server, settings), settings);
    const clock = new TrustedClock(database);
    scheduleUpkeep(background, storage, threads, collector, clock);
    scheduleAlerts(background, services, clock, settings.alertCheckSeconds * 1000);
    background.every(1000, 'save the proxy warning', () => proxyWatch.save());
    await stopped;
    await drain(server);
    await collector.drops.save().catch(() => log.warn('The last counts of dropped events could not be saved.'));
  } finally {
    background.stop();
    await courier.stop();
    await threads.close();
  }
}
