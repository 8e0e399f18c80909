import { addSite } from '@tidemark/accounts';
import { type Database, openDatabase } from '@tidemark/database';
import { type SiteDto, toDayNumber } from '@tidemark/dto';
import { EventImporter } from '@tidemark/imports';
import { StoreReportEngine } from '@tidemark/insights';
import { type Query, rangeScope } from '@tidemark/query';
import { FUNNELS, GOALS } from '@tidemark/saved';
import { SqlSessionStore } from '@tidemark/store-sql';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SAMPLE_FUNNELS, SAMPLE_GOALS } from '../goals';
import { sampleEvents } from '../sample-events';
import { SAMPLE_SITE } from '../site';
import { saveSampleGoals } from './sample-goals';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-sample-'));
let database: Database;
let site: SiteDto;

beforeAll(async () => {
  database = await openDatabase(`sqlite:${join(folder, 'tidemark.db')}`);
  site = await addSite(database, { ...SAMPLE_SITE, isSample: true });
}, 60_000);

afterAll(async () => {
  await database.close();
  rmSync(folder, { recursive: true });
});

it('saves the goals and funnels once, and keeps what users changed', async () => {
  const names = () =>
    database.read(async (tx) =>
      [...(await GOALS.list(tx, site.id)), ...(await FUNNELS.list(tx, site.id))].map(({ name }) => name),
    );
  const all = [...SAMPLE_GOALS, ...SAMPLE_FUNNELS].map(({ name }) => name);
  await saveSampleGoals(database, site.id);
  expect(await names()).toEqual(all);
  await database.write((tx) => GOALS.delete(tx, site.id, '1'));
  await saveSampleGoals(database, site.id);
  expect(await names()).toEqual(all.slice(1));
});

it('has 30 days of traffic that reach each of them, and show a finding about the first goal', async () => {
  const importer = new EventImporter(database, site);
  for (const event of sampleEvents({ now: Date.parse('2026-12-20T23:00Z'), days: 30 })) importer.add(event);
  await importer.commit();

  const queries: Query[] = [
    { kind: 'impact', goal: SAMPLE_GOALS[0]!.step },
    ...SAMPLE_GOALS.map(({ step }) => ({ kind: 'funnel' as const, steps: [step] })),
    ...SAMPLE_FUNNELS.map(({ steps }) => ({ kind: 'funnel' as const, steps })),
  ];
  const scope = rangeScope(site, { end: toDayNumber('2026-12-20') });
  const engine = new StoreReportEngine({ database, store: new SqlSessionStore(database) });
  const [[impact, ...funnels]] = (await engine.run([{ scope, queries }])) as any[][];
  expect(impact.findings.map(({ page }: any) => page)).toContain('/');
  expect(Math.min(...funnels.map((steps) => steps.at(-1).sessions))).toBeGreaterThan(10);
}, 120_000);
