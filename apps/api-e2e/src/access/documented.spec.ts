import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ADMIN, PASSWORD, Team } from '@tidemark/testing';
import { parse, print, separateOperations } from 'graphql';

const ROOT = resolve(__dirname, '../../../..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

const blocksOf = (path: string, language: string) =>
  [...read(path).matchAll(new RegExp(`^ *\`\`\`${language}\\n(.*?)^ *\`\`\``, 'gms'))].map(([, block]) => block!);

const pages = readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const examples = pages.flatMap((page) =>
  blocksOf(page, 'graphql').map((block, index) => [page, index + 1, block] as const),
);
const explorerExamples = Object.entries(separateOperations(parse(read('apps/explorer/src/examples.graphql')))).map(
  ([name, operation]) => [name, print(operation)],
);

describe('the documented examples', () => {
  let team: Team;

  beforeAll(async () => {
    team = await Team.create();
    await team.admin.data(
      'mutation { addSite(domain: "example.com") { id } shop: addSite(domain: "shop.example") { id } }',
    );
    const visits = [
      ['02-28', 'a'],
      ['03-01', 'a'],
      ['03-01', 'a'],
      ['03-31', 'b'],
      ['04-01', 'b'],
    ];
    await team.importEvents(
      'example.com',
      visits.map(([day, visitor], id) => ({
        id: `${id}`,
        type: 'pageview',
        at: `2026-${day}T12:00:00Z`,
        visitor,
        url: 'https://example.com/',
      })),
    );
  });
  afterAll(() => team.dispose());

  it('print what the walk with curl says they do', async () => {
    const script = blocksOf('docs/api.md', 'sh').join('');
    const env = { PATH: process.env['PATH'], TIDEMARK: team.origin, EMAIL: ADMIN, PASSWORD };
    const { stdout } = await promisify(execFile)('sh', ['-ec', script], { cwd: team.folder, env });
    const promised = [...script.matchAll(/^# (.*)/gm)].map(([, answer]) => answer);
    expect(promised).toHaveLength(4);
    expect(stdout.trim().split('\n')).toEqual(promised);
  });

  it.each(examples)('run without an error: %s, number %i', async (_, __, example) => {
    expect(await team.admin.refusal(example, { site: 'example.com' })).toBeUndefined();
  });

  it.each(explorerExamples)("run without an error: the explorer's %s", async (_, example) => {
    expect(await team.admin.refusal(example, { site: 'example.com' })).toBeUndefined();
  });
});
