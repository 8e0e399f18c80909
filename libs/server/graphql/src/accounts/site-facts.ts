import { listShareLinks } from '@tidemark/accounts';
import { Calendar } from '@tidemark/calendar';
import type { SiteDto } from '@tidemark/dto';
import { countEventsAfter, daySpansOf } from '@tidemark/events';
import type { DropCount } from '@tidemark/ingest';
import { batched } from '../batch';

// What the fields of a site look up, for all the sites of a list at once.

interface RecentDays {
  site: SiteDto;
  days: number;
}

export const spanOf = batched(async ({ services }, ids: readonly number[]) => {
  const spans = await services.database.read((tx) => daySpansOf(tx, ids));
  return ids.map((id) => spans.find(({ siteId }) => siteId === id));
});

export const shareLinksOf = batched(async ({ services }, ids: readonly number[]) => {
  const links = await listShareLinks(services.database, ids);
  return ids.map((id) => links.filter(({ siteId }) => siteId === id));
});

export const dropsOf = batched(async ({ services }, asked: readonly RecentDays[]) => {
  const found = new Map<RecentDays, DropCount[] | undefined>();
  for (const days of new Set(asked.map((key) => key.days))) {
    const alike = asked.filter((key) => key.days === days);
    const drops = await services.drops.recentOf(
      alike.map(({ site }) => site),
      days,
    );
    alike.forEach((key, index) => found.set(key, drops[index]));
  }
  return asked.map((key) => found.get(key) ?? []);
});

export const storedEventsOf = batched(({ services }, asked: readonly RecentDays[]) => {
  const since = asked.map(({ site, days }) => ({ siteId: site.id, day: Calendar.of(site.timezone).today() - days }));
  return services.database.read((tx) => countEventsAfter(tx, since));
});
