import type { Channels } from '@tidemark/alerts';
import { InputError } from '@tidemark/dto';
import { parsePrivateAddresses, parseSender, parseSmtpUrl, usualSender } from './alert-settings';
import { parseClientAddressHeader, parseTrustProxy, type TrustsProxy } from './http/proxies';
import { parsePublicUrl } from './public-url';

type Environment = Record<string, string | undefined>;

export interface Settings {
  databaseUrl: string;
  host: string;
  port: number;
  /** Without a final slash. */
  publicUrl: string | undefined;
  trustsProxy: TrustsProxy | undefined;
  clientAddressHeader: string | undefined;
  sessionSecret: string | undefined;
  corsOrigins: string[];
  countryFile: string | undefined;
  eventsPerMinute: number;
  maxUploadBytes: number;
  requestTimeoutSeconds: number;
  metricsToken: string | undefined;
  logLevel: string;
  channels: Channels;
  alertCheckSeconds: number;
}

const MIN_SECRET_CHARACTERS = 16;
const LOG_LEVELS = ['error', 'warn', 'info', 'debug'];

/** An empty variable counts as one that is not set, as Compose and systemd files often leave them. */
const valueOf = (env: Environment, name: string): string | undefined => env[name]?.trim() || undefined;

function wholeNumber(env: Environment, name: string, fallback: number, most: number, least = 0): number {
  const text = valueOf(env, name) ?? String(fallback);
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${JSON.stringify(text)}.`);
}

function parseOrigin(text: string, name: string): string {
  const url = /^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (url && url.href === `${url.origin}/`) return url.origin;
  throw new InputError(`${name} must be an http or https URL without a path, such as https://stats.example.com.`);
}

const parseCorsOrigins = (text: string): string[] =>
  (text.match(/[^\s,]+/g) ?? []).map((origin) => parseOrigin(origin, 'Each of CORS_ORIGINS'));

function parseSecret(text: string): string {
  if (text.length >= MIN_SECRET_CHARACTERS) return text;
  throw new InputError(`SESSION_SECRET needs at least ${MIN_SECRET_CHARACTERS} characters. Unset, Tidemark makes one.`);
}

function parseMetricsToken(text: string): string {
  if (text.length >= MIN_SECRET_CHARACTERS) return text;
  throw new InputError(`METRICS_TOKEN needs at least ${MIN_SECRET_CHARACTERS} characters. Unset, /metrics is off.`);
}

function parseLogLevel(text: string): string {
  if (LOG_LEVELS.includes(text.toLowerCase())) return text.toLowerCase();
  throw new InputError(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not ${JSON.stringify(text)}.`);
}

export const databaseUrl = (env: Environment = process.env): string =>
  valueOf(env, 'DATABASE_URL') ?? 'sqlite:data/tidemark.db';

export function readSettings(env: Environment = process.env): Settings {
  const optional = <Value>(name: string, parse: (text: string) => Value): Value | undefined => {
    const text = valueOf(env, name);
    return text === undefined ? undefined : parse(text);
  };
  const publicUrl = optional('PUBLIC_URL', parsePublicUrl);
  const smtpUrl = optional('SMTP_URL', parseSmtpUrl);
  const sender = optional('MAIL_FROM', parseSender);
  const trustsProxy = optional('TRUST_PROXY', parseTrustProxy);
  return {
    databaseUrl: databaseUrl(env),
    host: valueOf(env, 'HOST') ?? '127.0.0.1',
    port: wholeNumber(env, 'PORT', 3000, 65_535),
    publicUrl,
    trustsProxy,
    clientAddressHeader: optional('CLIENT_ADDRESS_HEADER', (text) => parseClientAddressHeader(text, trustsProxy)),
    sessionSecret: optional('SESSION_SECRET', parseSecret),
    corsOrigins: optional('CORS_ORIGINS', parseCorsOrigins) ?? [],
    countryFile: valueOf(env, 'COUNTRY_FILE'),
    eventsPerMinute: wholeNumber(env, 'COLLECT_RATE_LIMIT', 3000, 1_000_000_000),
    maxUploadBytes: wholeNumber(env, 'UPLOAD_LIMIT_MB', 500, 1_000_000) * 2 ** 20,
    requestTimeoutSeconds: wholeNumber(env, 'REQUEST_TIMEOUT_SECONDS', 300, 3600, 1),
    metricsToken: optional('METRICS_TOKEN', parseMetricsToken),
    logLevel: optional('LOG_LEVEL', parseLogLevel) ?? 'info',
    channels: {
      mail: smtpUrl ? { smtpUrl, from: sender ?? usualSender(smtpUrl, publicUrl) } : undefined,
      allowsPrivate: parsePrivateAddresses(valueOf(env, 'WEBHOOK_PRIVATE_ADDRESSES') ?? ''),
    },
    alertCheckSeconds: wholeNumber(env, 'ALERT_CHECK_SECONDS', 60, 3600, 1),
  };
}

export const originOf = (host: string, port: number): string =>
  `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
