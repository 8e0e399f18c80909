import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import {
  ApiClient,
  describeOnEachDatabase,
  describeOnMysql,
  eventually,
  Install,
  newMysqlDatabase,
  runSql,
} from '@tidemark/testing';
import { buildSchema, findBreakingChanges } from 'graphql';

// `tools/keep-release.mjs` wrote each folder with that release. Never change one: users have such files. In a folder
// with a suffix, that release's retention has closed some days, which exist only as its rollups.
const RELEASES = join(__dirname, '../releases');

describe.each(readdirSync(RELEASES))('what release %s left behind', (version) => {
  const pathOf = (name: string) => join(RELEASES, version, name);
  const { signIn, query, data } = JSON.parse(readFileSync(pathOf('answers.json'), 'utf8'));
  let install: Install;
  beforeEach(() => (install = new Install()));
  afterEach(() => install.dispose());

  async function expectTheSameAnswers() {
    await install.start();
    const client = new ApiClient(install.origin);
    await client.data(signIn);
    expect(await client.data(query)).toEqual(data);
    await eventually(async () =>
      expect(`${(await client.data('{ status { warnings } }')).status.warnings}`).not.toContain('upgrade'),
    );
    expect(await client.data(query)).toEqual(data);
    const { domain, closedBefore } = (await client.data('{ sites { domain closedBefore } }')).sites[0];
    const hosts = `{ report(site: "${domain}", start: "${closedBefore ?? '2020-01-01'}") { traffic { totals { pageviews } breakdown(by: HOSTNAME) { value totals { pageviews } } } } }`;
    const { totals, breakdown } = (await client.data(hosts)).report.traffic;
    expect(breakdown).toEqual([{ value: domain, totals }]);
    await install.run(['rebuild']);
    expect(await client.data(query)).toEqual(data);
  }

  it('finds nothing of its schema broken', () => {
    const schemaIn = (path: string) => buildSchema(readFileSync(path, 'utf8'));
    expect(
      findBreakingChanges(
        schemaIn(join(RELEASES, version.split('-')[0], 'schema.graphql')),
        schemaIn(join(__dirname, '../../../schema.graphql')),
      ),
    ).toEqual([]);
  });

  it('opens as an SQLite file', async () => {
    install.save('tidemark.db', gunzipSync(readFileSync(pathOf('sqlite.db.gz'))));
    await expectTheSameAnswers();
  });

  describeOnMysql('on MariaDB', () => {
    it('opens from a dump', async () => {
      install.env.DATABASE_URL = await newMysqlDatabase();
      const dump = gunzipSync(readFileSync(pathOf('mariadb.sql.gz'))).toString();
      await runSql(`${install.env.DATABASE_URL}?multipleStatements=true`, dump);
      await expectTheSameAnswers();
    });
  });

  describeOnEachDatabase('as a backup', (newDatabase) => {
    it('restores', async () => {
      install.env.DATABASE_URL = await newDatabase();
      await install.run(['restore', pathOf('backup.gz')]);
      await expectTheSameAnswers();
    });
  });
});
