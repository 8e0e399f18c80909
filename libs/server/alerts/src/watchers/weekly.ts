import { Calendar, startOfWeek } from '@tidemark/calendar';
import { fromDayNumber } from '@tidemark/dto';
import { dayInWords } from '../words';
import { summarizeWeek } from './week-summary';
import { alreadyTold, HOUR_MS, type Watcher } from './watcher';

const AFTER_MIDNIGHT_MS = 8 * HOUR_MS;

/** A summary that was due while no server ran goes out later in that week. */
export const watchForMonday: Watcher = async (watch) => {
  const { site, alert, now } = watch;
  const calendar = Calendar.of(site.timezone);
  const monday = startOfWeek(calendar.dayOf(now));
  const dueAt = calendar.startOf(monday) + AFTER_MIDNIGHT_MS;
  const next = dayInWords(now < dueAt ? monday : monday + 7, { day: 'numeric', month: 'long' });
  const reading = `The next summary is due on Monday, ${next}.`;

  const subject = `week ${fromDayNumber(monday - 7)}`;
  if (now < dueAt || dueAt < alert.watchingSince || (await alreadyTold(watch, [subject])).size > 0) {
    return { reading, news: [] };
  }
  const content = await summarizeWeek(watch);
  return { reading, news: [{ content, starts: [{ subject, description: content.title, endedAt: now }] }] };
};
