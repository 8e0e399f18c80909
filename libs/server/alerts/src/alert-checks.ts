import {
  ALERT_LIMITS,
  ALERT_NUMBERS,
  type AlertKind,
  type AlertNumber,
  type AlertRule,
  InputError,
  type Measure,
} from '@tidemark/dto';
import type { Channels } from './delivery/channels';
import { refuseLiteralAddress } from './delivery/private-addresses';
import { grouped } from './words';

/** What is left out takes its default. */
export type RuleDetails = { kind: AlertKind; measure?: Measure | null } & Partial<Record<AlertNumber, number | null>>;

export interface AlertDetails extends RuleDetails {
  emails: string[];
  webhookUrl?: string | null;
  isEnabled: boolean;
}

const NUMBERS = ['percent', 'hours', 'minimum'] as const satisfies AlertNumber[];
/** One bare address. Anything that a mail library could read as a name, a list or a route is left out. */
const ADDRESS = /^[^\s\p{Cc}@<>()[\]\\,;:"]+@[^\s\p{Cc}@<>()[\]\\,;:"]+$/u;

export function checkRule(details: RuleDetails): AlertRule {
  const { kind, measure } = details;
  const rule: AlertRule = { kind };
  if (kind === 'POOR_VITAL') rule.measure = measure ?? 'lcp';
  else if (measure) throw new InputError(`A ${kind} alert takes no measure.`, 'measure');
  for (const name of NUMBERS) {
    const setting = ALERT_NUMBERS[kind][name];
    const value = details[name] ?? setting?.usual;
    if (value === undefined) continue;
    if (!setting) throw new InputError(`A ${kind} alert takes no ${name}.`, name);
    if (value < setting.least || value > setting.most) {
      throw new InputError(
        `The ${name} must be from ${setting.least} to ${grouped(setting.most)}, not ${value}.`,
        name,
      );
    }
    rule[name] = value;
  }
  return rule;
}

export function checkEmails(typed: string[]): string[] {
  if (typed.length > ALERT_LIMITS.emails) {
    throw new InputError(`An alert goes to at most ${ALERT_LIMITS.emails} addresses. Use a mailing list.`, 'emails');
  }
  const emails = typed.map((text) => text.trim().normalize('NFC').toLowerCase());
  const wrong = emails.find((email) => email.length > 254 || !email.isWellFormed() || !ADDRESS.test(email));
  if (wrong === undefined) return [...new Set(emails)];
  throw new InputError(
    `${JSON.stringify(wrong.slice(0, 80))} is not an email address, such as ada@example.com.`,
    'emails',
  );
}

/** A host name is judged when it is looked up, at each delivery, since its addresses may change. */
export function checkWebhookUrl(typed: string | null | undefined, { allowsPrivate }: Channels): string | null {
  const text = typed?.trim();
  if (!text) return null;
  if (text.length > ALERT_LIMITS.urlCharacters) {
    throw new InputError(
      `A webhook's URL has at most ${grouped(ALERT_LIMITS.urlCharacters)} characters.`,
      'webhookUrl',
    );
  }
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InputError('A webhook needs an http or https URL, such as https://example.com/hooks/1.', 'webhookUrl');
  }
  const url = new URL(text);
  refuseLiteralAddress(url, allowsPrivate);
  return url.href;
}
