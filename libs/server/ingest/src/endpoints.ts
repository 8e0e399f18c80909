import type { Endpoint } from './collect/endpoint';
import { plausibleEvent } from './other-trackers/plausible';
import { umamiBatch, umamiSend } from './other-trackers/umami';

const collect: Endpoint = async (collector, body, visit) => ({
  status: 202,
  body: await collector.collect(body, visit),
});

const ENDPOINTS = new Map([
  ['/collect', collect],
  ['/api/event', plausibleEvent],
  ['/api/send', umamiSend],
  ['/api/batch', umamiBatch],
]);

/** What takes events at a request's URL, if anything does. */
export function endpointAt(url: string): Endpoint | undefined {
  return ENDPOINTS.get(url) ?? ENDPOINTS.get(url.split('?', 1)[0]?.replace(/\/$/, '') ?? '');
}
