import type { Measure } from './measures';

export const ALERT_KINDS = [
  'TRAFFIC_SPIKE',
  'TRAFFIC_DROP',
  'POOR_VITAL',
  'NEW_ERROR',
  'SILENCE',
  'WEEKLY_SUMMARY',
] as const;
export type AlertKind = (typeof ALERT_KINDS)[number];

export type AlertNumber = 'hours' | 'percent' | 'minimum';

/** What an alert watches for. It holds just the settings that its kind uses. */
export type AlertRule = { kind: AlertKind; measure?: Measure } & Partial<Record<AlertNumber, number>>;

export interface NumberSetting {
  usual: number;
  least: number;
  most: number;
}

const from = (least: number, most: number, usual: number): NumberSetting => ({ usual, least, most });

/** The numbers that each kind takes, with their defaults and limits. */
export const ALERT_NUMBERS: Readonly<Record<AlertKind, Partial<Record<AlertNumber, NumberSetting>>>> = {
  TRAFFIC_SPIKE: { percent: from(10, 10_000, 100), hours: from(1, 24, 1), minimum: from(1, 1_000_000, 20) },
  TRAFFIC_DROP: { percent: from(10, 100, 50), hours: from(1, 24, 3), minimum: from(1, 1_000_000, 20) },
  POOR_VITAL: { hours: from(1, 168, 6), minimum: from(1, 1_000_000, 30) },
  NEW_ERROR: { hours: from(1, 168, 24), minimum: from(1, 1_000_000, 1) },
  SILENCE: { hours: from(1, 168, 6) },
  WEEKLY_SUMMARY: {},
};

export type DeliveryChannel = 'EMAIL' | 'WEBHOOK';
export type DeliveryState = 'PENDING' | 'SENT' | 'FAILED';

export const ALERT_LIMITS = { perSite: 50, emails: 10, urlCharacters: 2048 } as const;

/** One line of a message. Its text may come from a visitor. */
export interface MessageItem {
  text: string;
  /** A figure that goes with the text. */
  value?: string;
  url?: string;
}

/** What an email is made from, and the body of a webhook. */
export interface AlertMessage {
  /** The same for every attempt and recipient. */
  id: string;
  type: 'alert.started' | 'alert.recovered' | 'alert.test' | 'summary.weekly';
  timestamp: string;
  site: string;
  alert: { id: string } & AlertRule;
  /** Never holds a visitor's text. */
  title: string;
  sections: { heading?: string; items: MessageItem[] }[];
  url?: string;
}
