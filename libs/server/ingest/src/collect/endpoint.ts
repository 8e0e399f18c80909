import type { Collector, Visit } from './collector';

interface Answer {
  status: number;
  body: object;
  headers?: Record<string, string | number>;
}

/** Takes the JSON that one kind of tracker posts, and answers as that tracker expects. It may throw a Refusal. */
export type Endpoint = (collector: Collector, body: unknown, visit: Visit) => Promise<Answer>;
