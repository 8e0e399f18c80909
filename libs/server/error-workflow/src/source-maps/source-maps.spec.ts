import { runInNewContext } from 'node:vm';
import { addSite } from '@tidemark/accounts';
import { type Database, openDatabase } from '@tidemark/database';
import { SOURCE_MAP_LIMITS } from '@tidemark/dto';
import { describeOnEachDatabase } from '@tidemark/testing';
import { transform } from 'esbuild';
import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import { matchScript } from './names';
import { checkSourceMap } from './read-map';
import { listReleases, loadSourceMap, saveSourceMap } from './store';
import { traceStacks } from './trace';

const bytesOf = (map: unknown) => Buffer.from(typeof map === 'string' ? map : JSON.stringify(map));
const PLAIN = { version: 3, sources: ['a.ts'], names: [], mappings: 'AAAA' };
const sectionAt = (line: number, rest: object) => ({
  version: 3,
  sections: [{ offset: { line, column: 0 }, ...rest }],
});

describe('checkSourceMap', () => {
  it.each([
    ['<!doctype html>', 'not JSON'],
    [JSON.stringify(PLAIN).slice(0, -5), 'cut short'],
    ['null', '"version" is not 3'],
    [{ ...PLAIN, version: 2 }, '"version" is not 3'],
    [{ ...PLAIN, sources: 'a.ts' }, '"sources" are not a list'],
    [{ ...PLAIN, sourcesContent: [7] }, '"sourcesContent" are not a list'],
    [{ ...PLAIN, mappings: 'AA A!' }, 'not Base64 VLQ'],
    [{ ...PLAIN, mappings: 'ACAA' }, 'sources that it does not list'],
    [sectionAt(0, { url: 'other.js.map' }), 'none is ever fetched from a URL'],
    [sectionAt(2 ** 31, { map: PLAIN }), 'over 3,000,000 mappings and lines'],
  ])('names what is wrong with %j', (map, cause) => {
    expect(() => checkSourceMap('app.js.map', bytesOf(map))).toThrow(new RegExp(`^app.js.map is not .*${cause}`));
  });

  it('refuses a map past the limit', () => {
    expect(() => checkSourceMap('app.js.map', Buffer.alloc(SOURCE_MAP_LIMITS.bytes + 1))).toThrow('is over 32 MB');
  });

  it.each([`\ufeff${JSON.stringify(PLAIN)}`, `)]}'\n${JSON.stringify(PLAIN)}`, sectionAt(3, { map: PLAIN })])(
    'takes %j',
    (map) => expect(checkSourceMap('app.js.map', bytesOf(map)).hasCode).toBe(false),
  );
});

it.each([
  ['https://cdn.example/v2/assets/app.js', 'assets/app.js'],
  ['https://a.example/app.js', 'app.js'],
  ['https://a.example/main.js', 'browser/main.js'],
  ['https://a.example/pages/%5Bid%5D.js', 'pages/[id].js'],
  ['https://a.example/index.js', undefined],
  ['https://a.example/myapp.js', undefined],
])('matches %s with %s', (url, script) => {
  const scripts = ['app.js', 'assets/app.js', 'browser/main.js', 'pages/[id].js', 'de/index.js', 'en/index.js'];
  expect(matchScript(url, scripts)).toBe(script);
});

const SOURCE = `type Cart = { items?: number[] };
function totalOf(cart: Cart): number {
  return cart.items!.length;
}
function checkOut(): void {
  console.log(totalOf({}));
}
checkOut();
`;

describeOnEachDatabase('stored source maps', (newDatabase) => {
  let database: Database;
  let siteId: number;
  let stack: string;
  const trace = async (text: string, release?: string, site = siteId) =>
    (await traceStacks(database, site, [{ stack: text, release }]))[0]!;

  beforeAll(async () => {
    database = await openDatabase(await newDatabase());
    siteId = (await addSite(database, { domain: 'a.example' })).id;
    const options = {
      loader: 'ts',
      minify: true,
      format: 'iife',
      sourcemap: true,
      sourcefile: '../src/cart.ts',
    } as const;
    const { code, map } = await transform(SOURCE, options);
    try {
      runInNewContext(code, { console }, { filename: 'https://a.example/app.js', displayErrors: false });
    } catch (error) {
      stack = (error as Error).stack!.split('\n', 4).join('\n');
    }
    await saveSourceMap(database, siteId, { release: '1.0', script: 'app.js', content: bytesOf(map) });
  });
  afterAll(() => database.close());

  it("turn V8's stack of minified code into original places and names", async () => {
    expect(stack).not.toContain('totalOf');
    const frames = await trace(stack, '1.0');
    expect(frames).toMatchObject([
      { function: 'totalOf', line: 1, original: { file: 'src/cart.ts', line: 3, column: 22 } },
      { function: 'checkOut', original: { line: 6, column: 15 } },
      { function: undefined, original: { line: 8, column: 1 } },
    ]);
    expect(frames[0]!.original!.code.map(({ text }) => text)).toEqual(SOURCE.trimEnd().split('\n'));
  });

  it("read Firefox's and Safari's form too", async () => {
    const places = stack.match(/https:[^)\n]+/g)!;
    const frames = await trace(`t@${places[0]}\nforEach@[native code]\n@${places[1]}`, '1.0');
    expect(frames.map(({ original }) => original?.line)).toEqual([3, 6]);
  });

  it('leave the raw frames for another release, no release and another site', async () => {
    const other = await addSite(database, { domain: 'b.example' });
    for (const frames of [await trace(stack, '1.1'), await trace(stack), await trace(stack, '1.0', other.id)]) {
      expect(frames.map(({ file, original }) => [file, original])).toEqual(
        Array(3).fill(['https://a.example/app.js', undefined]),
      );
    }
  });

  it('stand any position that a visitor sends', async () => {
    const number = fc.oneof(fc.nat(3), fc.bigInt(0n, 10n ** 30n));
    const holds = async (line: number | bigint, column: number | bigint) => {
      const [frame] = await trace(`    at f (https://a.example/app.js:${line}:${column})`, '1.0');
      expect(frame!.line).toBe(line < 2 ** 31 ? Number(line) : undefined);
    };
    await fc.assert(fc.asyncProperty(number, number, holds), { seed: 1, numRuns: 30 });
  });

  it('keep a map of many parts whole, and replace all of it', async () => {
    const large = bytesOf({ ...PLAIN, sourcesContent: [randomBytes(1_200_000).toString('base64')] });
    for (const content of [large, bytesOf(PLAIN)]) {
      await saveSourceMap(database, siteId, { release: '2.0', script: 'big.js', content });
      expect((await loadSourceMap(database, siteId, '2.0', 'big.js'))!.equals(content)).toBe(true);
    }
    expect((await listReleases(database, siteId))[0]).toMatchObject({
      release: '2.0',
      maps: 1,
      bytes: expect.any(Number),
    });
  });
});
