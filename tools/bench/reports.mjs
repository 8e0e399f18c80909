import { setImmediate as nextTurn } from 'node:timers/promises';
import { dayAgo, SITE } from './traffic.mjs';

const RUNS = 5;
const PANELS = ['PAGE', 'REFERRER', 'COUNTRY', 'BROWSER', 'DEVICE'];
const CARDS = `traffic { totals { pageviews visitors sessions bounceRate avgDuration } }
  errors { totals { occurrences } } performance { totals { loadTime { mean } } }`;
const panel = (by) => `${by}: breakdown(by: ${by}, limit: 10) { value totals { pageviews sessions } }`;
const OVERVIEW = `${CARDS} previous { ${CARDS} }
  traffic { series { start totals { pageviews sessions visitors } } ${PANELS.map(panel).join(' ')} }`;

const GOAL = '{ event: "Signup" }';
const COHORT = '{ sessions bounceRate conversionRate }';
const INSIGHTS = {
  goal: `conversions(goal: ${GOAL}) { totals { conversions } series { totals { conversions } }
    breakdown(by: SOURCE) { value totals { conversions } } }`,
  funnel: `funnel(steps: [{ page: "/" }, { page: "/articles/*" }, ${GOAL}]) { sessions }`,
  impact: `impact(goal: ${GOAL}) { withError ${COHORT} withoutError ${COHORT} findings { page message }
    speed(measure: LCP) { good ${COHORT} poor ${COHORT} } }`,
};

const SPEED = `performance { totals { samples loadTime { p75 } } series { totals { loadTime { p75 } } }
  breakdown(by: PAGE, sort: { measure: LOAD_TIME }, minSamples: 20) { value totals { samples loadTime { p75 } } } }`;
const DESKTOPS = '[{ dimension: DEVICE, values: ["desktop"] }]';

/** The median after one run to warm up. Each run has another range, so that no cache of answers could help. */
async function timed({ days, country }, answer) {
  const [times, answers] = [[], []];
  for (let shift = 0; shift <= RUNS; shift++) {
    await nextTurn();
    const began = performance.now();
    answers.push(await answer({ start: dayAgo(shift + days - 1), end: dayAgo(shift), country }));
    if (shift > 0) times.push(performance.now() - began);
  }
  return { ms: times.sort((a, b) => a - b)[Math.floor(RUNS / 2)], answers };
}

async function report(
  product,
  fields,
  { start, end, country },
  filters = country ? `[{ dimension: COUNTRY, values: ["${country}"] }]` : '[]',
) {
  const query = `{ report(site: "${SITE}", start: "${start}", end: "${end}", filters: ${filters}) { ${fields} } }`;
  return (await product.ask(query)).report;
}

export async function benchOverview(product, plainSql) {
  for (const asked of [undefined, 'DE'].flatMap((country) => [30, 360].map((days) => ({ days, country })))) {
    const ours = await timed(asked, async (range) => (await report(product, OVERVIEW, range)).traffic.totals.pageviews);
    let line = `overview, ${asked.days} days${asked.country ? ', one country' : ''}: ${Math.round(ours.ms)} ms`;
    if (plainSql) {
      const plain = await timed(asked, (range) => plainSql.overview(range, PANELS));
      if (`${ours.answers}` !== `${plain.answers}`)
        throw new Error(`Pageviews differ: ${ours.answers}; ${plain.answers}`);
      line += `; plain SQL ${Math.round(plain.ms)} ms, ${(plain.ms / ours.ms).toFixed(1)} times as long`;
    }
    console.log(line);
  }
}

export async function benchInsights(product) {
  const filtered = [
    ['overview of desktops', OVERVIEW, DESKTOPS],
    ['percentiles of desktops', SPEED, DESKTOPS],
  ];
  for (const [name, fields, filters] of [...filtered, ...Object.entries(INSIGHTS)]) {
    for (const days of [30, 360]) {
      const { ms } = await timed({ days }, (range) => report(product, fields, range, filters));
      console.log(`${name}, ${days} days: ${Math.round(ms)} ms`);
    }
  }
}
