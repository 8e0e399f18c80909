import { type ApiClient, Install } from '@tidemark/testing';

export const SITE = 'shop.example';
export const RANGE = 'start: "2026-03-01", end: "2026-03-31"';

type Action = string | { type: string; page?: string; [field: string]: unknown };

export const event = (name: string, props?: object): Action => ({ type: 'custom', name, props });
export const error = (message: string): Action => ({ type: 'error', message });
export const speed = (measures: object): Action => ({ type: 'performance', ...measures });

let made = 0;

/** One session's events, ten seconds apart. A text is a pageview, and other actions happen on the latest page. */
export function visit(actions: Action[], { at = '2026-03-10T12:00:00Z', ...traits }: Record<string, string> = {}) {
  const visitor = `v${++made}`;
  let page = '/';
  return actions.map((action, index) => {
    if (typeof action === 'string') page = action;
    return {
      id: `${visitor}-${index}`,
      at: new Date(Date.parse(at) + 10_000 * index).toISOString(),
      visitor,
      url: `https://${SITE}${encodeURI(page)}`,
      device: 'desktop',
      ...traits,
      ...(typeof action === 'string' ? { type: 'pageview' } : action),
    };
  });
}

/** A running install with an admin, and these sites with their events. */
export async function installWith(databaseUrl: string, sites: Record<string, object[]>) {
  const install = new Install({ DATABASE_URL: databaseUrl });
  await install.addUser('admin@example.com', 'admin');
  for (const [site, events] of Object.entries(sites)) {
    await install.run(['site', 'add', site]);
    if (events.length > 0) await install.importEvents(site, events);
  }
  await install.start();
  return { install, admin: await install.signIn('admin@example.com') };
}

export async function report(client: ApiClient, fields: string, filters = '', site = SITE) {
  return (await client.data(`{ report(site: "${site}", ${RANGE}, filters: [${filters}]) { ${fields} } }`)).report;
}

export async function refusal(client: ApiClient, query: string) {
  const [{ message, extensions }] = (await client.ask(query)).errors ?? [{ extensions: {} }];
  return `${extensions.code}: ${message}`;
}
