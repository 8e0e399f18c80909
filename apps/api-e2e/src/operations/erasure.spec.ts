import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { eventually, Team } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

const order = (tag: string, n: number, days = 3) => ({
  id: `${tag}${n}`,
  type: 'custom',
  name: 'Order',
  props: { email: `${tag}${n}@customer.test`, note: 'x'.repeat((n * 37) % 150) },
  at: daysAgo(days),
  visitor: `v${n}`,
  url: 'https://a.example/',
});
const orders = (tag: string, days?: number) => Array.from({ length: 1500 }, (_, n) => order(tag, n, days));

describe('what has been deleted, on SQLite', () => {
  let team: Team;
  beforeAll(async () => (team = await Team.create()));
  afterAll(() => team.dispose());

  const files = () =>
    readdirSync(team.folder)
      .filter((name) => name.startsWith('tidemark.db'))
      .map((name) => readFileSync(join(team.folder, name), 'latin1'))
      .join();
  const emailsIn = (text: string, tag: string) => new Set(text.match(new RegExp(`${tag}\\d+@`, 'g'))).size;
  const vanish = (tag: string) => eventually(() => expect(emailsIn(files(), tag)).toBe(0), 30_000);

  it('leaves the files and later backups: after retention, an undo and the removal of a site', async () => {
    // The texts of these two lie side by side, so deleting some makes SQLite move the others.
    await team.importEvents(
      'a.example',
      orders('expired', 40).flatMap((event, n) => (n % 9 ? [event] : [event, order('undone', n)])),
    );
    await team.importEvents('a.example', orders('kept'));
    await team.importEvents('b.example', orders('removed'));
    expect(['expired', 'undone', 'removed'].map((tag) => emailsIn(files(), tag) > 100)).toEqual([true, true, true]);

    await team.run(['site', 'edit', 'a.example', '--retention', '30']);
    await vanish('expired');
    const [, { id }] = (await team.admin.data('{ imports(site: "a.example") { id } }')).imports;
    await team.admin.data(`mutation { undoImport(site: "a.example", id: "${id}") { state } }`);
    await vanish('undone');
    await team.admin.data('mutation { deleteSite(site: "b.example", confirm: "b.example") }');
    await vanish('removed');

    await team.run(['backup', 'later.gz']);
    const backup = gunzipSync(readFileSync(join(team.folder, 'later.gz'))).toString();
    expect(['expired', 'undone', 'removed', 'kept'].map((tag) => emailsIn(backup, tag))).toEqual([0, 0, 0, 1500]);
    expect(emailsIn(await team.run(['export', '--site', 'a.example']), 'kept')).toBe(1500);
  }, 120_000);

  it("includes yesterday's visitor key", async () => {
    await team.stop();
    const connection = new Sqlite(join(team.folder, 'tidemark.db'));
    connection.prepare("INSERT INTO secrets (name, value) VALUES ('visitor-key:1:20000', 'key1@')").run();
    connection.close();
    expect(emailsIn(files(), 'key')).toBe(1);
    await team.start();
    await vanish('key');
  });
});
