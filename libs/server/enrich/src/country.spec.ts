import { InputError } from '@tidemark/dto';
import { countryDatabaseOf } from '@tidemark/testing';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { countryFromHeaders, openCountryLookup } from './country';

const RIPE_NCC = '193.0.6.139';

describe('openCountryLookup', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-country-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function save(content: Buffer | string) {
    writeFileSync(join(folder, 'countries.mmdb'), content);
    return join(folder, 'countries.mmdb');
  }

  it('knows public addresses from the bundled file, and no others', async () => {
    const countryOf = await openCountryLookup();
    expect([RIPE_NCC, `::ffff:${RIPE_NCC}`, '2001:67c:2e8::1'].map(countryOf)).toEqual(['NL', 'NL', 'NL']);
    expect(['127.0.0.1', '10.1.2.3', '2001:db8::1', 'nonsense'].filter(countryOf)).toEqual([]);
  });

  it.each([{ country: { iso_code: 'NZ' } }, { registered_country: { iso_code: 'NZ' } }, { country_code: 'NZ' }])(
    'prefers the operator’s %j, and falls back for what it lacks',
    async (record) => {
      const countryOf = await openCountryLookup(save(countryDatabaseOf(record)));
      expect(['8.8.8.8', RIPE_NCC, '2001:67c:2e8::1'].map(countryOf)).toEqual(['NZ', 'NL', 'NL']);
    },
  );

  it('names a file that is missing or no database', async () => {
    await expect(openCountryLookup(join(folder, 'absent.mmdb'))).rejects.toThrow(/Cannot read .*absent\.mmdb/);
    await expect(openCountryLookup(save('<html>Sign in to download</html>'))).rejects.toThrow(InputError);
  });
});

describe('countryFromHeaders', () => {
  it.each([
    [{ 'cf-ipcountry': 'de' }, 'DE'],
    [{ 'cloudfront-viewer-country': 'NA' }, 'NA'],
    [{ 'x-vercel-ip-country': 'XK' }, 'XK'],
    [{ 'cf-ipcountry': 'XX', 'x-country-code': 'FR' }, undefined],
    [{ 'cf-ipcountry': 'T1' }, undefined],
    [{ 'x-appengine-country': 'ZZ' }, undefined],
    [{ 'x-country-code': 'Germany' }, undefined],
    [{}, undefined],
  ])('reads %j', (headers, country) => expect(countryFromHeaders(headers)).toBe(country));
});
