import { randomUUID } from 'node:crypto';
import { type ApiClient, DESKTOP_AGENT } from '@tidemark/testing';

export const SITE = 'example.com';

export const pageview = (path = '/') => ({ id: randomUUID(), type: 'pageview', url: `https://${SITE}${path}` });

/** Posts as the visitor with this number, whose address is only header text. */
export async function send(origin: string, events: object[], visitor = 1) {
  const response = await fetch(`${origin}/collect`, {
    method: 'POST',
    headers: { 'user-agent': DESKTOP_AGENT, 'x-forwarded-for': `2001:db8:${visitor}::1` },
    body: JSON.stringify({ site: SITE, events }),
  });
  await response.clone().arrayBuffer();
  return response;
}

/** The site's traffic since 2020. */
export async function totalsOf(client: ApiClient) {
  const { report } = await client.data(
    `{ report(site: "${SITE}", start: "2020-01-01") { traffic { totals { visitors sessions pageviews } } } }`,
  );
  return report.traffic.totals;
}
