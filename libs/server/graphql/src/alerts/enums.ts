import type { AlertKind, DeliveryChannel, DeliveryState } from '@tidemark/dto';
import { defineEnum } from '../enums';

export const AlertKindEnum = defineEnum<AlertKind>('AlertKind', 'What an alert watches for.', {
  TRAFFIC_SPIKE: "Visitors in the last `hours` are `percent` above the weekday's usual level, and at least `minimum`.",
  TRAFFIC_DROP:
    "Visitors in the last `hours` are `percent` below the weekday's usual level, which is at least `minimum`.",
  POOR_VITAL: 'The 75th percentile of `measure` is poor over the last `hours`, in at least `minimum` samples.',
  NEW_ERROR:
    'A new error group has occurred `minimum` times, or a resolved one is back. It is over after `hours` unseen.',
  SILENCE: 'No pageview in the last `hours`.',
  WEEKLY_SUMMARY: "Each Monday at 08:00 in the site's zone, the past week.",
});

export const DeliveryChannelEnum = defineEnum<DeliveryChannel>('DeliveryChannel', 'How a message travels.', {
  EMAIL: 'Through the mail server in SMTP_URL.',
  WEBHOOK: 'As a signed POST request.',
});

export const DeliveryStateEnum = defineEnum<DeliveryState>('DeliveryState', 'How far a message has come.', {
  PENDING: 'Under way, or waiting for a retry.',
  SENT: 'The mail server or the webhook took it.',
  FAILED: 'Given up.',
});
