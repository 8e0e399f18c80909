import { dates } from '@tidemark/ui';

export const OWN_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

// What belongs to no site is told in the browser's zone.

export const ownMoment = (instant: string): string => dates.instant(instant, OWN_ZONE, 'moment');

export const ownDay = (instant: string): string => dates.instant(instant, OWN_ZONE, 'dayInYear');
