import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import {
  createDatabase,
  describeOnEachDatabase,
  describeOnMysql,
  freePort,
  Install,
  type MailServer,
  MariaDb,
  runSql,
  startMailServer,
  Team,
} from '@tidemark/testing';
import Sqlite from 'better-sqlite3';

async function examine(install: Install, env: Record<string, string> = {}) {
  const { code, stdout } = await install.attempt(['doctor', '--json'], '', env);
  const findings: { check: string; status: string; message: string }[] = JSON.parse(stdout);
  const of = (name: string) =>
    findings.flatMap(({ check, status, message }) => (check === name ? `${status}: ${message}` : []));
  return { code, of, stdout };
}

describeOnEachDatabase('tidemark doctor', (newDatabase) => {
  let team: Team;
  beforeAll(async () => {
    team = await Team.create({ DATABASE_URL: await newDatabase(), PUBLIC_URL: 'http://stats.example.com' });
  });
  afterAll(() => team.dispose());

  it('passes a healthy install, with the warnings that Status has', async () => {
    const { code, of } = await examine(team);
    const { warnings } = (await team.admin.data('{ status { warnings } }')).status;
    expect(warnings).toHaveLength(3);
    expect(of('Set-up')).toEqual(warnings.map((warning: string) => `warning: ${warning}`));
    expect([...of('Database'), ...of('Integrity')]).toEqual([
      expect.stringMatching(/^ok: (SQLite|MariaDB|MySQL) .* accepts writes/),
      expect.stringMatching(/^ok: /),
    ]);
    expect(of('Email')).toEqual([expect.stringMatching(/^skipped: SMTP_URL/)]);
    expect(code).toBe(0);
  });

  it('prints a line for each finding, and fails on warnings only with --strict', async () => {
    const { code, stdout } = await team.attempt(['doctor', '--strict']);
    expect(stdout).toMatch(/^warning +Set-up +Two-factor codes are off/m);
    expect(stdout).toMatch(/\n0 failures and \d warnings\.\n$/);
    expect(code).toBe(2);
  });

  it('fails if the clock is behind what has been recorded', async () => {
    await team.sql(`UPDATE audit_log SET at = at + ${3 * 86_400_000 + 3_600_000}`);
    const { code, of } = await examine(team);
    expect([code, of('Clock')[0]]).toEqual([1, expect.stringMatching(/^failed: .*3 days/)]);
  });
});

describe('tidemark doctor on a broken install', () => {
  let install: Install;
  let mail: MailServer;
  beforeAll(async () => (mail = await startMailServer()));
  afterAll(() => mail.close());
  beforeEach(async () => {
    install = new Install();
    await install.run(['site', 'add', 'example.com']);
  });
  afterEach(() => install.dispose());

  function overwrite(position: number) {
    const file = openSync(join(install.folder, 'tidemark.db'), 'r+');
    writeSync(file, Buffer.alloc(4096, 0xff), 0, 4096, position);
    closeSync(file);
  }

  it('finds a damaged page that no other command has read yet', async () => {
    const connection = new Sqlite(join(install.folder, 'tidemark.db'));
    const page = connection.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'notes'").pluck().get() as number;
    connection.close();
    overwrite((page - 1) * 4096);
    const { code, of } = await examine(install);
    expect([code, of('Integrity')]).toEqual([1, [expect.stringMatching(/^failed: .*damaged.*Restore a backup/)]]);
  });

  it('goes on with the other checks if the database cannot be opened', async () => {
    overwrite(0);
    const { code, of } = await examine(install, { SMTP_URL: mail.url });
    expect([code, ...of('Database'), ...of('Integrity'), ...of('Email')]).toEqual([
      1,
      expect.stringMatching(/^failed: Cannot open the database/),
      expect.stringMatching(/^skipped: /),
      expect.stringMatching(/^ok: /),
    ]);
  });

  it('warns of an empty database, which a missing DATABASE_URL gives', async () => {
    const { of } = await examine(install, { DATABASE_URL: 'sqlite:other.db' });
    expect(of('Database')).toContainEqual(expect.stringMatching(/^warning: .*no site and no user.*DATABASE_URL/));
  });

  it('warns if the largest upload would not fit on the disk', async () => {
    const { of } = await examine(install, { UPLOAD_LIMIT_MB: '1000000' });
    expect(of('Disk')).toContainEqual(expect.stringMatching(/^warning: .*UPLOAD_LIMIT_MB/));
  });

  it('names a bad setting', async () => {
    const { code, of } = await examine(install, { COUNTRY_FILE: 'missing.mmdb' });
    expect([code, of('Settings')]).toEqual([1, [expect.stringMatching(/^failed: .*COUNTRY_FILE/)]]);
    expect((await examine(install, { PORT: 'eighty' })).of('Settings')).toEqual([
      expect.stringMatching(/^failed: PORT/),
    ]);
  });

  it('fails on a wrong mail password or an absent server, and never prints the password', async () => {
    const wrong = await examine(install, { SMTP_URL: mail.url.replace('p%40ss%20word', 'hunter2') });
    expect([wrong.code, wrong.of('Email')]).toEqual([1, [expect.stringMatching(/^failed: .*Wrong password/)]]);
    expect(wrong.stdout).not.toContain('hunter2');
    const absent = await examine(install, { SMTP_URL: `smtp://127.0.0.1:${await freePort()}` });
    expect(absent.of('Email')).toEqual([expect.stringMatching(/^failed: .*ECONNREFUSED/)]);
  });
});

describeOnMysql('tidemark doctor and the clock of MySQL', () => {
  it('fails if the two clocks differ', async () => {
    const [server, install] = [await MariaDb.create(), new Install()];
    try {
      const url = new URL(await createDatabase(server.url));
      await runSql(server.url, `GRANT ALL ON ${url.pathname.slice(1)}.* TO 'plain'@'127.0.0.1' IDENTIFIED BY 'secret'`);
      const DATABASE_URL = `mysql://plain:secret@${url.host}${url.pathname}`;
      expect((await examine(install, { DATABASE_URL })).of('Clock')[0]).toMatch(/^ok: .*database server/);

      await runSql(server.url, "SET GLOBAL init_connect = 'SET timestamp = UNIX_TIMESTAMP() - 7300', read_only = 1");
      const { code, of } = await examine(install, { DATABASE_URL });
      expect([code, of('Clock')[0]]).toEqual([1, expect.stringMatching(/^failed: .*2 hours ahead of/)]);
      expect(of('Database')[0]).toMatch(/^failed: Events cannot be stored.*read.only/i);
    } finally {
      await Promise.all([server.dispose(), install.dispose()]);
    }
  });
});
