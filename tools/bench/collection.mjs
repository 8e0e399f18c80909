import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import { dayAgo, SITE } from './traffic.mjs';

const BURST_SECONDS = 10;
const STEADY_RATE = 1000;
const SAMPLE_SECONDS = 30;
const VISITORS = 20_000;
const AGENT = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:141.0) Gecko/20100101 Firefox/141.0';

/** One pageview a request, to the server on loopback. The visitors' addresses are only header text. */
function sendPageviews({ origin }, options) {
  let number = 0;
  function setupRequest(request) {
    const event = { id: randomUUID(), type: 'pageview', url: `https://${SITE}/articles/${++number % 997}` };
    request.headers = { 'user-agent': AGENT, 'x-forwarded-for': `2001:db8::${(number % VISITORS).toString(16)}` };
    return Object.assign(request, { body: JSON.stringify({ site: SITE, events: [event] }) });
  }
  return autocannon({ url: `${origin}/collect`, requests: [{ method: 'POST', setupRequest }], ...options });
}

const describe = (result) =>
  `${Math.round(result['2xx'] / result.duration)} events/s, p99 ${result.latency.p99} ms, ${result.non2xx + result.errors} failed`;

export async function benchBurst(product) {
  const count = async () => {
    const query = `{ report(site: "${SITE}", start: "${dayAgo(-1)}") { traffic { totals { pageviews } } } }`;
    return (await product.ask(query)).report.traffic.totals.pageviews;
  };
  const before = await count();
  const result = await sendPageviews(product, { connections: 64, duration: BURST_SECONDS });
  console.log(`collect: ${describe(result)}`);
  if ((await count()) - before < result['2xx']) throw new Error('Acknowledged events are missing.');
}

export async function benchSteadyLoad(product, minutes) {
  const load = sendPageviews(product, { connections: 50, overallRate: STEADY_RATE, duration: minutes * 60 });
  for (let seconds = SAMPLE_SECONDS; seconds <= minutes * 60; seconds += SAMPLE_SECONDS) {
    const lags = [];
    for (const end = Date.now() + SAMPLE_SECONDS * 1000; Date.now() < end; await sleep(700)) {
      lags.push(await product.metric('tidemark_fold_lag_seconds'));
    }
    console.log(
      `after ${seconds} s: ${product.residentMegabytes()} MB, session lag at most ${Math.max(...lags).toFixed(1)} s`,
    );
  }
  console.log(`steady load: ${describe(await load)}`);
}
