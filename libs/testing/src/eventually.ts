import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats a check until it no longer throws, for what a server does in the background. */
export async function eventually<Result>(check: () => Result | Promise<Result>, withinMs = 30_000): Promise<Result> {
  for (const deadline = Date.now() + withinMs; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
