import { Delivery } from '@tidemark/database';
import { InputError, MINUTE_MS, type SiteDto } from '@tidemark/dto';
import { MoreThan } from 'typeorm';
import { requireAlert } from './alerts';
import type { Sources } from './check';
import type { Courier } from './delivery/courier';
import { enqueueTest, messageOf } from './delivery/outbox';
import { linksOf } from './links';
import type { Content, Watch } from './watchers/watcher';
import { summarizeWeek } from './watchers/week-summary';
import { describeRule } from './words';

/** So that the button cannot be used to fill someone's inbox. */
const MAX_TESTS = { messages: 50, minutes: 10 };

async function testContent(watch: Omit<Watch, 'open'>): Promise<Content> {
  const { alert, site, link } = watch;
  if (alert.rule.kind === 'WEEKLY_SUMMARY') {
    const summary = await summarizeWeek(watch);
    return { ...summary, type: 'alert.test', title: `Test: ${summary.title}` };
  }
  return {
    type: 'alert.test',
    title: `Test of an alert on ${site.domain}`,
    sections: [{ heading: 'You will hear from this alert', items: [{ text: describeRule(alert.rule) }] }],
    url: link('alerts'),
  };
}

/** Sends each recipient a message now, once, and tells how it went. */
export async function testAlert(sources: Sources, courier: Courier, site: SiteDto, id: number): Promise<Delivery[]> {
  const { database, reports, publicUrl } = sources;
  const alert = await database.read((tx) => requireAlert(tx, site.id, id));
  const recipients = alert.emails.length + (alert.webhookUrl ? 1 : 0);
  if (recipients === 0) {
    throw new InputError('The alert has nobody to send to. Give it an email address or a webhook.');
  }
  const now = Date.now();
  const watch = { database, reports, site, alert, now, link: linksOf(publicUrl ?? alert.origin, site.domain) };
  const message = messageOf(watch, await testContent(watch));
  const deliveries = await database.write(async (tx) => {
    const createdAt = MoreThan(now - MAX_TESTS.minutes * MINUTE_MS);
    const recent = await tx.manager.countBy(Delivery, { siteId: site.id, isTest: true, createdAt });
    if (recent + recipients > MAX_TESTS.messages) {
      throw new InputError(
        `A site sends at most ${MAX_TESTS.messages} tests in ${MAX_TESTS.minutes} minutes. Try later.`,
      );
    }
    return enqueueTest(tx, alert, message, now);
  });
  return Promise.all(deliveries.map((delivery) => courier.send({ delivery, secret: alert.webhookSecret })));
}
