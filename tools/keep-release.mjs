// Keeps what this version stores and answers, for the tests of every later version. Run `npm run build` first.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Product, SIGN_IN } from './bench/product.mjs';
import { STORES } from './bench/stores.mjs';
import { dayAgo, SITE, traffic } from './bench/traffic.mjs';
import { inWorkspace, readIfThere } from './setup/workspace.mjs';

const site = `site: "${SITE}"`;
const CHANGES = `mutation {
  editSite(${site}, settings: { hosts: ["localhost"], excludedPaths: ["/drafts/*"] }) { id }
  saveGoal(${site}, name: "Signed up", step: { event: "Signup" }) { id }
  saveFunnel(${site}, name: "To pricing", steps: [{ page: "/" }, { page: "/pricing" }]) { id }
  addNote(${site}, day: "${dayAgo(340)}", text: "Déjà vu 🌊") { id }
  addAlert(${site}, alert: { kind: SILENCE, isEnabled: false, webhookUrl: "https://hooks.example/tide" }) { id }
  createShareLink(${site}, name: "For everyone") { id }
  inviteUser(email: "viewer@example.com", role: VIEWER, sites: ["${SITE}"]) { url }
}`;

const TRAFFIC = 'totals { visitors sessions pageviews bounceRate avgDuration }';
const range = `${site}, start: "${dayAgo(365)}", end: "${dayAgo(0)}"`;
const QUERY = `{
  sites { domain timezone firstDay settings { hosts excludedPaths } shareLinks { name } }
  users { email role sites } funnels(${site}) { name } alerts(${site}) { kind isEnabled } notes(${range}) { day text }
  report(${range}) {
    traffic { ${TRAFFIC} series(interval: MONTH) { start ${TRAFFIC} } breakdown(by: SOURCE, limit: 3) { value ${TRAFFIC} } }
    performance { totals { lcp { count mean p75 rating } cls { mean p95 } } }
    errors { groups { id message totals { occurrences sessions } } }
    goals { goal { name } totals { conversions } }
  }
  filtered: report(${range}, filters: [{ dimension: COUNTRY, values: ["DE"] }]) { traffic { ${TRAFFIC} } }
}`.replace(/\s+/g, ' ');

/** The first weeks of the benchmark's year, thinned out. */
const fewEvents = () =>
  [...traffic(3000)].filter(({ at }) => at < dayAgo(325)).map((event) => `${JSON.stringify(event)}\n`);

async function fill(url) {
  const product = new Product(url);
  await product.setUp();
  await product.run(['import', '-', '--site', SITE], fewEvents().join(''));
  await product.start();
  try {
    await product.ask(CHANGES);
    return await product.ask(QUERY);
  } finally {
    await product.stop();
  }
}

function dump(url) {
  const { hostname, port, username, password, pathname } = new URL(url);
  const server = [`--host=${hostname}`, `--port=${port}`, `--user=${username}`, `--password=${password}`];
  return execFileSync('mariadb-dump', ['--no-defaults', ...server, '--skip-comments', '--hex-blob', pathname.slice(1)]);
}

const kept = inWorkspace('apps/api-e2e/releases', JSON.parse(readIfThere('package.json')).version);
if (existsSync(kept)) throw new Error(`${kept} exists, and must stay as it is. Raise the version first.`);
const scratch = mkdtempSync(join(tmpdir(), 'tidemark-release-'));
const [sqlite, mariadb] = [STORES.sqlite(scratch), await STORES.mariadb()];
try {
  const data = await fill(sqlite.url);
  mkdirSync(kept, { recursive: true });
  await new Product(sqlite.url).run(['backup', join(kept, 'backup.gz')]);
  await new Product(mariadb.url).run(['restore', join(kept, 'backup.gz')]);
  writeFileSync(join(kept, 'sqlite.db.gz'), gzipSync(readFileSync(join(scratch, 'tidemark.db'))));
  writeFileSync(join(kept, 'mariadb.sql.gz'), gzipSync(dump(mariadb.url)));
  writeFileSync(join(kept, 'answers.json'), `${JSON.stringify({ signIn: SIGN_IN, query: QUERY, data }, null, 2)}\n`);
  copyFileSync(inWorkspace('schema.graphql'), join(kept, 'schema.graphql'));
} finally {
  await mariadb.dispose();
  rmSync(scratch, { recursive: true });
}
