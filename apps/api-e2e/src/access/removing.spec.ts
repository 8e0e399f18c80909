import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { ADMIN, describeOnEachDatabase, findProgram, Team } from '@tidemark/testing';

// util-linux's `script` gives a command a terminal.
const itWithTerminal = process.platform === 'linux' && findProgram('script') ? it : it.skip;

describeOnEachDatabase('removing sites and users from the command line', (newDatabase) => {
  let team: Team;
  beforeAll(async () => (team = await Team.create({ DATABASE_URL: await newDatabase() })));
  afterAll(() => team.dispose());

  const listed = async (noun: string) =>
    JSON.parse(await team.run([noun, 'list', '--json'])).map(({ domain, email }: any) => domain ?? email);
  const audited = (action: string) =>
    team.sql(`SELECT via, outcome, details FROM audit_log WHERE action = '${action}' ORDER BY id`);

  async function answerAtTerminal(command: string, answer: string) {
    const executable = resolve(__dirname, '../../../../bin/tidemark.mjs');
    const child = spawn('script', ['-qec', `"$NODE" "$TIDEMARK" ${command}`, '/dev/null'], {
      env: { ...process.env, ...team.env, NODE: process.execPath, TIDEMARK: executable },
    });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      const hasAsked = output.includes('to confirm');
      if ((output += text).includes('to confirm') && !hasAsked) child.stdin.write(answer);
    });
    return { code: (await once(child, 'close'))[0], output };
  }

  it.each([
    ['site', 'a.example'],
    ['user', ADMIN],
  ])('removes no %s without a terminal or --yes', async (noun, name) => {
    const { code, stderr } = await team.attempt([noun, 'remove', name], `${name}\n`);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^tidemark: .*--yes.*\n$/)]);
    expect(await listed(noun)).toContain(name);
  });

  it('removes a site with all of its events, and no other', async () => {
    const events = Array.from({ length: 2500 }, (_, id) => ({
      id: `${id}`,
      type: 'pageview',
      at: '2026-01-01T12:00:00Z',
      visitor: `${id % 10}`,
      url: 'https://b.example/',
    }));
    await team.importEvents('b.example', events);
    await team.importEvents('a.example', events.slice(0, 3));

    expect(await team.run(['site', 'remove', 'B.example', '--yes'])).toBe('Removed b.example and all its data.\n');
    expect(await listed('site')).toEqual(['a.example']);
    expect(await team.sql('SELECT COUNT(*) AS count FROM events')).toEqual([{ count: 3 }]);
    expect(await audited('deleteSite')).toEqual([
      { via: 'command line', outcome: 'DONE', details: '{"site":"b.example"}' },
    ]);
    expect(await team.attempt(['site', 'remove', 'b.example', '--yes'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('There is no site b.example.'),
    });
  });

  it('removes a user, whose sign-in and tokens end at once', async () => {
    const user = await team.join('leaver@example.com');
    const token = team.bearer(await team.tokenOf(user, true));
    await team.run(['user', 'remove', 'Leaver@example.com', '--yes']);
    for (const client of [user, token]) {
      expect(await client.refusal('{ sites { domain } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
    }
    expect(await audited('deleteUser')).toEqual([
      { via: 'command line', outcome: 'DONE', details: '{"email":"leaver@example.com"}' },
    ]);
  });

  it('keeps the last admin who can sign in', async () => {
    await team.invite('invited@example.com', 'ADMIN');
    const { code, stderr } = await team.attempt(['user', 'remove', ADMIN, '--yes']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('is the last admin who can sign in')]);
    expect(await listed('user')).toContain(ADMIN);
  });

  itWithTerminal('asks for the name at a terminal', async () => {
    for (const answer of ['y\n', '\x04']) {
      expect(await answerAtTerminal('site remove a.example', answer)).toMatchObject({
        code: 1,
        output: expect.stringContaining('Nothing was removed'),
      });
    }
    expect(await listed('site')).toContain('a.example');
    expect(await answerAtTerminal('site remove a.example', 'a.example\n')).toMatchObject({ code: 0 });
    expect(await listed('site')).not.toContain('a.example');
  });
});
