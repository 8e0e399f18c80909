import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type ApiClient, describeOnEachDatabase, Team } from '@tidemark/testing';
import { build } from 'esbuild';
import { collect, setErrorState, SITE, throwError } from './helpers';

describeOnEachDatabase("a site's team", (newDatabase) => {
  let team: Team;
  let token: string;
  let stack: string;

  beforeAll(async () => {
    team = await Team.create({ DATABASE_URL: await newDatabase() });
    token = await team.tokenOf(team.admin, false);
    const entry = team.save('cart.ts', "// The cart.\nconst reason: string = 'empty';\nthrow new Error(reason);\n");
    const outfile = join(team.folder, 'dist/assets/app.js');
    await build({ entryPoints: [entry], outfile, bundle: true, minify: true, sourcemap: true });
    team.save('dist/assets/app.css.map', 'not looked at');
    stack = `Error: empty\n    at https://a.example/assets/app.js?v=1:1:${readFileSync(outfile, 'utf8').indexOf('new Error') + 1}`;
  });
  afterAll(() => team.dispose());

  const upload = (folder: string, release: string, env?: { TIDEMARK_TOKEN: string }) => {
    const remote = env && { ...env, DATABASE_URL: 'none' };
    const flags = ['--site', 'a.example', '--release', release, ...(env ? ['--url', team.origin] : [])];
    return team.attempt(['sourcemaps', 'upload', folder, ...flags], '', remote);
  };
  const groups = async (args: string, fields: string, client: ApiClient = team.admin) =>
    (await client.data(`{ report(${SITE}) { errors { groups(${args}) { ${fields} } } } }`)).report.errors.groups;
  const framesOf = async (search: string, client?: ApiClient) =>
    (await groups(`search: "${search}"`, 'frames { line original { file line code { text } } }', client))[0].frames;

  it('resolves and ignores groups, and sees a regression under any filter', async () => {
    for (const message of ['State open', 'State fixed', 'State back', 'State noise'])
      await throwError(team.origin, message);
    for (const message of ['fixed', 'back']) await setErrorState(team.admin, message, 'RESOLVED');
    await setErrorState(team.admin, 'noise', 'IGNORED');
    const elsewhere = { type: 'error', url: 'https://a.example/other' };
    await collect(
      team.origin,
      { ...elsewhere, message: 'State back' },
      { ...elsewhere, message: 'State noise' },
      // It happened before the decision, and only arrives after it.
      { ...elsewhere, message: 'State fixed', age: 60_000 },
    );

    const { report } = await team.admin
      .data(`{ report(${SITE}, filters: [{ dimension: PAGE, values: ["/"] }]) { errors {
      all: groups(sort: FIRST_SEEN, order: ASC) { message state }
      open: groups(states: [OPEN, REGRESSED], limit: 1, offset: 1, sort: FIRST_SEEN) { message }
      groupCount(states: [RESOLVED, IGNORED, REGRESSED])
    } } }`);
    expect(report.errors.all.map(({ state }: any) => state)).toEqual(['OPEN', 'RESOLVED', 'REGRESSED', 'IGNORED']);
    expect(report.errors).toMatchObject({ open: [{ message: 'State open' }], groupCount: 3 });

    await setErrorState(team.admin, 'back', 'RESOLVED');
    const id = await setErrorState(team.admin, 'noise', 'OPEN');
    expect(await groups('states: [REGRESSED, IGNORED]', 'id')).toEqual([]);
    const refusal = await team.admin.refusal(
      `mutation { setErrorState(site: "b.example", group: "${id}", state: IGNORED) }`,
    );
    expect(refusal).toMatchObject({ code: 'BAD_USER_INPUT', field: 'group' });
  });

  it('sees the original line once a map is uploaded, directly or by token, and a share link does not', async () => {
    await collect(
      team.origin,
      ...['one', 'two'].map((release) => ({ type: 'error', message: `In ${release}`, stack, release })),
    );
    expect(await framesOf('In one')).toEqual([{ line: 1, original: null }]);

    const uploads = await Promise.all([upload('dist', 'one'), upload('dist', 'two', { TIDEMARK_TOKEN: token })]);
    expect(uploads).toMatchObject(
      Array(2).fill({ code: 0, stdout: expect.stringContaining('Uploaded 1 source map ') }),
    );
    const code = ['// The cart.', "const reason: string = 'empty';", 'throw new Error(reason);'].map((text) => ({
      text,
    }));
    for (const search of ['In one', 'In two']) {
      expect(await framesOf(search)).toEqual([{ line: 1, original: { file: 'cart.ts', line: 3, code } }]);
    }
    expect(await framesOf('In one', team.bearer((await team.share('a.example')).token))).toEqual([]);

    await team.admin.data(`mutation { deleteSourceMaps(${SITE}, release: "one") }`);
    expect(await framesOf('In one')).toEqual([{ line: 1, original: null }]);
    expect(await team.admin.data(`{ sourceMaps(${SITE}) { release maps } }`)).toEqual({
      sourceMaps: [{ release: 'two', maps: 1 }],
    });
  });

  it('is told why an upload is refused, and none of it is stored', async () => {
    mkdirSync(join(team.folder, 'broken'));
    team.save('broken/a.js.map', readFileSync(join(team.folder, 'dist/assets/app.js.map')));
    team.save('broken/b.js.map', '{"version":3,');
    const readOnly = await team.tokenOf(team.admin, true);
    const attempts = await Promise.all([upload('broken', 'bad'), upload('dist', 'bad', { TIDEMARK_TOKEN: readOnly })]);
    expect(attempts).toMatchObject([
      {
        code: 1,
        stderr: expect.stringMatching(/^tidemark: broken.b.js.map is not a usable source map: it is not JSON.*\n$/),
      },
      { code: 1, stderr: expect.stringContaining('This API token is read-only.') },
    ]);

    const put = async (body: Buffer, headers: Record<string, string>) => {
      const url = `${team.origin}/sourcemaps?site=a.example&release=bad&script=app.js`;
      const response = await fetch(url, {
        method: 'PUT',
        body: gzipSync(body),
        headers: { 'content-encoding': 'gzip', ...headers },
      });
      return [response.status, ((await response.json()) as any).error];
    };
    const authorization = `Bearer ${token}`;
    const { cookie } = await team.join('viewer@example.com');
    expect(await put(Buffer.alloc(33 * 2 ** 20), { authorization })).toEqual([
      413,
      expect.stringContaining('over 32 MB'),
    ]);
    expect(await put(Buffer.from('{}'), { authorization })).toEqual([
      400,
      expect.stringContaining('"version" is not 3'),
    ]);
    expect(await put(Buffer.from('{}'), { cookie })).toEqual([403, expect.stringContaining('Only analysts')]);
    expect(await put(Buffer.from('{}'), {})).toEqual([401, 'Sign in first.']);
    expect(await team.sql("SELECT script FROM source_maps WHERE release_name = 'bad'")).toEqual([]);
  });

  it('keeps notes on its days', async () => {
    const add = `mutation ($day: Date!, $text: String!) { addNote(${SITE}, day: $day, text: $text) { id } }`;
    const notes = async (range = '') => (await team.admin.data(`{ notes(${SITE} ${range}) { day text } }`)).notes;
    const { id } = (await team.admin.data(add, { day: '2024-03-09', text: 'Lunched' })).addNote;
    await team.admin.data(add, { day: '2024-03-05', text: " 🚀 it's\n<b>out</b> " });
    await team.admin.data(`mutation { editNote(${SITE}, id: ${id}, day: "2024-03-01", text: "Launched") { id } }`);
    const both = [
      { day: '2024-03-01', text: 'Launched' },
      { day: '2024-03-05', text: "🚀 it's <b>out</b>" },
    ];
    expect(await notes('start: "2024-03-05", end: "2024-03-05"')).toEqual([both[1]]);

    const refusals = [
      await team.admin.refusal(add, { day: '2024-03-05', text: ' ' }),
      await team.admin.refusal(add, { day: '2024-03-05', text: 'x'.repeat(281) }),
      await team.admin.refusal(
        `mutation { editNote(site: "b.example", id: ${id}, day: "2024-03-01", text: "Mine") { id } }`,
      ),
      await team.admin.refusal(`mutation { deleteNote(site: "b.example", id: ${id}) }`),
    ];
    expect(refusals.map(({ field }) => field)).toEqual(['text', 'text', 'id', 'id']);
    expect(await notes()).toEqual(both);
    await team.admin.data(`mutation { deleteNote(${SITE}, id: ${id}) }`);
    expect(await notes()).toEqual([both[1]]);
  });
});
