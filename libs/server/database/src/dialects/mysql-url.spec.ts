import { parseMysqlUrl } from './mysql-url';

describe('parseMysqlUrl', () => {
  it('reads several hosts, and decodes the rest', () => {
    expect(parseMysqlUrl('mysql://tide%20mark:p%40ss:word@db1,db2:3307,[::1]:3308/site%2Dstats')).toEqual({
      addresses: [
        { host: 'db1', port: 3306 },
        { host: 'db2', port: 3307 },
        { host: '::1', port: 3308 },
      ],
      username: 'tide mark',
      password: 'p@ss:word',
      database: 'site-stats',
      ssl: undefined,
    });
  });

  it.each([
    'mysql://db',
    'mysql://db/',
    'mysql://db1,/x',
    'mysql://db:99999/x',
    'mysql://a:%zz@db/x',
    'postgres://db/x',
  ])('does not read %s', (url) => expect(parseMysqlUrl(url)).toBeUndefined());

  it('checks the certificate and its name unless told otherwise', () => {
    const sslOf = (query: string) => parseMysqlUrl(`mysql://db/x?${query}`)?.ssl;
    expect(sslOf(`ssl-ca=${__filename}`)).toMatchObject({ rejectUnauthorized: true, verifyIdentity: true });
    expect(sslOf('ssl-mode=verify_ca')).toMatchObject({ rejectUnauthorized: true, verifyIdentity: false });
    expect(sslOf('ssl-mode=REQUIRED')).toMatchObject({ rejectUnauthorized: false });
    expect(sslOf('ssl-mode=DISABLED')).toBeUndefined();
  });

  it.each([
    ['mysql://db/x?ssl=true', 'unknown option'],
    ['mysql://db/x?ssl-mode=on', 'must be one of'],
    ['mysql://db/x?ssl-ca=missing.pem', 'missing.pem'],
    ['mysql://127.0.0.1/x?ssl-mode=VERIFY_IDENTITY', 'Use host names'],
  ])('names what is wrong with %s', (url, cause) => expect(() => parseMysqlUrl(url)).toThrow(cause));
});
