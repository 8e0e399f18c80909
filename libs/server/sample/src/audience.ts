import type { Client } from '@tidemark/dto';
import type { Random } from './random';

const HOUR_MS = 3_600_000;

export interface Person {
  traits: Client & { country: string };
  /** Hours ahead of UTC. */
  offset: number;
  /** How many times longer than the best case this person waits for the network, and for their device. */
  network: number;
  processor: number;
}

const COUNTRIES = (
  [
    ['US', 19, -5, 1],
    ['US', 11, -8, 1.1],
    ['DE', 10, 1, 0.9],
    ['GB', 9, 0, 0.9],
    ['IN', 7, 5.5, 1.8],
    ['FR', 5, 1, 0.9],
    ['CA', 4.5, -5, 1],
    ['NL', 3.5, 1, 0.8],
    ['BR', 3.5, -3, 1.6],
    ['AU', 3, 10, 1.6],
    ['JP', 2.5, 9, 1.3],
    ['ES', 2.5, 1, 1],
    ['PL', 2, 1, 1],
    ['SE', 2, 1, 0.85],
    ['IT', 1.8, 1, 1.1],
    ['MX', 1.4, -6, 1.4],
    ['CH', 1.2, 1, 0.8],
    ['ID', 1.1, 7, 2],
    ['SG', 1, 8, 1.3],
    ['TR', 0.9, 3, 1.4],
    ['KR', 0.9, 9, 1.3],
    ['UA', 0.8, 2, 1.2],
    ['ZA', 0.8, 2, 1.8],
    ['NG', 0.7, 1, 2.3],
    ['AR', 0.6, -3, 1.7],
    ['NZ', 0.5, 12, 1.7],
    ['KE', 0.3, 3, 2.1],
  ] as const
).map(([country, weight, offset, network]) => ({ country, weight, offset, network }));

const CLIENTS = (
  [
    ['Chrome', 'Windows', 'desktop', 22, 1],
    ['Chrome', 'macOS', 'desktop', 13, 0.8],
    ['Safari', 'macOS', 'desktop', 7, 0.8],
    ['Edge', 'Windows', 'desktop', 7, 1.05],
    ['Firefox', 'Windows', 'desktop', 3.5, 1.05],
    ['Firefox', 'Linux', 'desktop', 2.5, 0.95],
    ['Chrome', 'Linux', 'desktop', 2, 0.9],
    ['Opera', 'Windows', 'desktop', 1, 1.05],
    ['Chrome', 'ChromeOS', 'desktop', 1, 1.5],
    ['Safari', 'iOS', 'mobile', 16, 1.15],
    ['Chrome', 'iOS', 'mobile', 2.5, 1.2],
    ['Chrome', 'Android', 'mobile', 16, 1.9],
    ['Samsung Internet', 'Android', 'mobile', 2.5, 2],
    ['Safari', 'iOS', 'tablet', 2.5, 1.1],
    ['Chrome', 'Android', 'tablet', 1.5, 2],
  ] as const
).map(([browser, os, device, weight, processor]) => ({ client: { browser, os, device }, weight, processor }));

const LOCAL_HOURS = [
  2, 1.2, 0.8, 0.6, 0.6, 1, 2, 4, 7, 10, 11, 10.5, 8.5, 9.5, 11, 10.5, 9, 7, 5.5, 5, 5, 4.8, 4, 3,
].map((weight, hour) => ({ hour, weight }));

export function pickPerson(random: Random): Person {
  const { country, offset, network } = random.pick(COUNTRIES);
  const { client, processor } = random.pick(CLIENTS);
  return {
    traits: { country, ...client },
    offset,
    network: random.around(network * (client.device === 'mobile' ? 1.3 : 1), 0.3),
    processor: random.around(processor, 0.2),
  };
}

/** Milliseconds into the UTC day, following the person's own waking hours. */
export function pickTimeOfDay(random: Random, { offset }: Person): number {
  return ((random.pick(LOCAL_HOURS).hour + random.next() - offset + 24) % 24) * HOUR_MS;
}
