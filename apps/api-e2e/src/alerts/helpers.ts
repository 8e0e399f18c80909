import { randomUUID } from 'node:crypto';
import { type ApiClient, DESKTOP_AGENT } from '@tidemark/testing';

export const SITE = 'site: "a.example"';

const FIELDS = `id isFiring reading checkedAt webhookSecret incidents { description endedAt }
  deliveries { title channel recipient state attempts failure }`;

export const ADD_ALERT = `mutation ($alert: AlertInput!) { addAlert(${SITE}, alert: $alert) { ${FIELDS} } }`;

/** An alert as its owner sees it through the API. */
export async function addAlert(client: ApiClient, alert: object) {
  const { id, webhookSecret } = (await client.data(ADD_ALERT, { alert })).addAlert;
  return {
    id,
    webhookSecret,
    read: async (reader = client) =>
      (await reader.data(`{ alerts(${SITE}) { ${FIELDS} } }`)).alerts.find((each: any) => each.id === id),
    edit: (changes: object) =>
      client.data(`mutation ($alert: AlertInput!) { editAlert(${SITE}, id: ${id}, alert: $alert) { id } }`, {
        alert: { ...alert, ...changes },
      }),
    test: async () =>
      (await client.data(`mutation { testAlert(${SITE}, id: ${id}) { channel state failure } }`)).testAlert,
  };
}

export async function collect(origin: string, ...events: object[]) {
  const response = await fetch(`${origin}/collect`, {
    method: 'POST',
    headers: { 'user-agent': DESKTOP_AGENT },
    body: JSON.stringify({
      site: 'a.example',
      events: events.map((event) => ({ id: randomUUID(), url: 'https://a.example/', ...event })),
    }),
  });
  expect(await response.json()).toEqual({ accepted: events.length, dropped: 0 });
}

export const throwError = (origin: string, message: string) => collect(origin, { type: 'error', message });

export async function setErrorState(client: ApiClient, message: string, state: string) {
  const query = `query ($search: String) { report(${SITE}) { errors { groups(search: $search) { id } } } }`;
  const [{ id }] = (await client.data(query, { search: message })).report.errors.groups;
  await client.data(`mutation { setErrorState(${SITE}, group: "${id}", state: ${state}) }`);
  return id as string;
}
