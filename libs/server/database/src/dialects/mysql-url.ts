import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { InputError } from '@tidemark/dto';
import type { SslOptions } from 'mysql2';

export interface Address {
  host: string;
  port: number;
}

export interface MysqlUrl {
  /** In order of preference. */
  addresses: Address[];
  username: string;
  password: string;
  database: string;
  ssl: SslOptions | undefined;
}

const SHAPE = /^mysql:\/\/(?:([^:/?#]*)(?::([^/?#]*))?@)?([^@/?#]+)\/([^/?#]+)(?:\?([^#]*))?$/;
const MODES = ['DISABLED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'];
const OPTIONS = ['ssl-mode', 'ssl-ca', 'ssl-cert', 'ssl-key'];

function decoded(text = ''): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function addressOf(text: string): Address | undefined {
  const url = URL.parse(`mysql://${text}`);
  return url?.hostname ? { host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port || 3306) } : undefined;
}

function fileNamedBy(options: URLSearchParams, name: string): Buffer | undefined {
  const path = options.get(name);
  try {
    return path === null ? undefined : readFileSync(path);
  } catch {
    throw new InputError(`Cannot read the file ${String(path)}, which ${name} in DATABASE_URL names.`);
  }
}

/** The options and modes are those of MySQL's own client. */
function sslOf(options: URLSearchParams, addresses: Address[]): SslOptions | undefined {
  if ([...options.keys()].some((name) => !OPTIONS.includes(name))) {
    throw new InputError(`DATABASE_URL has an unknown option. It takes ${OPTIONS.join(', ')}.`);
  }
  const mode = options.get('ssl-mode')?.toUpperCase() ?? (options.size > 0 ? 'VERIFY_IDENTITY' : 'DISABLED');
  if (!MODES.includes(mode)) throw new InputError(`ssl-mode in DATABASE_URL must be one of ${MODES.join(', ')}.`);
  if (mode === 'DISABLED') return undefined;
  // mysql2 would hold the certificate against the name "localhost" instead.
  if (mode === 'VERIFY_IDENTITY' && addresses.some(({ host }) => isIP(host))) {
    throw new InputError('A certificate is checked by name. Use host names in DATABASE_URL, or ssl-mode=VERIFY_CA.');
  }
  return {
    rejectUnauthorized: mode !== 'REQUIRED',
    verifyIdentity: mode === 'VERIFY_IDENTITY',
    ca: fileNamedBy(options, 'ssl-ca'),
    cert: fileNamedBy(options, 'ssl-cert'),
    key: fileNamedBy(options, 'ssl-key'),
  };
}

/** Reads mysql://user:password@host:port,host:port/name?options, which the URL class cannot. */
export function parseMysqlUrl(url: string): MysqlUrl | undefined {
  const [, user, secret, hosts = '', name, query] = SHAPE.exec(url) ?? [];
  const [username, password, database] = [user, secret, name].map((part) => decoded(part));
  const addresses = hosts.split(',').map(addressOf);
  if (username === undefined || password === undefined || !database) return undefined;
  if (!addresses.every((address) => address !== undefined)) return undefined;
  return { addresses, username, password, database, ssl: sslOf(new URLSearchParams(query), addresses) };
}
