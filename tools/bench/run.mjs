import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, InvalidArgumentError, Option } from 'commander';
import { benchBurst, benchSteadyLoad } from './collection.mjs';
import { benchPages } from './pages.mjs';
import { PlainSql } from './plain-sql.mjs';
import { Product } from './product.mjs';
import { benchInsights, benchOverview } from './reports.mjs';
import { STORES } from './stores.mjs';
import { SITE, traffic } from './traffic.mjs';

const upTo = (most) => (text) => {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${most}.`);
};

const readOptions = (args) =>
  new Command('npm run bench --')
    .addOption(new Option('--database <kind>', 'a throw-away database').choices(Object.keys(STORES)).default('sqlite'))
    .option('--pageviews <count>', 'how many the year has', upTo(100_000_000), 1_000_000)
    .option('--no-baseline', 'leave out plain SQL, which takes most of the time')
    .option('--steady <minutes>', 'end with a steady load, and watch memory and session lag', upTo(60))
    .parse(args, { from: 'user' })
    .opts();

async function benchImport(product, store, path, pageviews) {
  let events = 0;
  await pipeline(function* () {
    for (const event of traffic(pageviews)) yield (events++, `${JSON.stringify(event)}\n`);
  }, createWriteStream(path));
  const began = performance.now();
  const peak = await product.run(['import', path, '--site', SITE]);
  const rate = Math.round((1000 * events) / (performance.now() - began));
  console.log(`import: ${events} events, ${rate} events/s, ${Math.round(peak)} MB at most`);
  console.log(`disk: ${Math.round(store.bytes() / events)} bytes/event`);
}

export async function runBenchmark(args) {
  const { database, pageviews, baseline, steady } = readOptions(args);
  console.log(
    `${pageviews} pageviews on ${database}; Node ${process.version}, ${availableParallelism()} x ${cpus()[0].model}`,
  );
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-bench-'));
  const store = await STORES[database](folder);
  const product = new Product(store.url);
  try {
    await product.setUp();
    await benchImport(product, store, join(folder, 'events.ndjson'), pageviews);
    const plainSql = baseline ? new PlainSql(join(folder, 'plain.db'), traffic(pageviews)) : undefined;
    await product.start();
    await sleep(3000);
    console.log(`idle server: ${product.residentMegabytes()} MB`);
    await benchOverview(product, plainSql);
    await benchInsights(product);
    await benchPages(product);
    console.log(`server after the reports: ${product.residentMegabytes()} MB`);
    await benchBurst(product);
    if (steady) await benchSteadyLoad(product, steady);
  } finally {
    await product.stop();
    await store.dispose();
    rmSync(folder, { recursive: true, force: true });
  }
}
