/** The first bytes of a stream, at least `length` if it has that many, and the whole stream again. */
export async function peek(
  bytes: AsyncIterable<Buffer>,
  length: number,
): Promise<[head: Buffer, whole: AsyncIterable<Buffer>]> {
  let size = 0;
  const [chunks, whole] = await lookAhead(bytes, (chunk) => (size += chunk.length) >= length);
  return [Buffer.concat(chunks, Math.min(size, length)), whole];
}

export interface LookAheadFailure {
  error: unknown;
}

/**
 * Takes items until `isEnough` says so, and gives them with the whole sequence again.
 * A failure on the way is held back until the items before it have been handed on.
 */
export async function lookAhead<T>(
  items: AsyncIterable<T>,
  isEnough: (item: T) => boolean,
): Promise<[taken: T[], whole: AsyncIterableIterator<T>, failure?: LookAheadFailure]> {
  const source = items[Symbol.asyncIterator]();
  const taken: T[] = [];
  let failure: LookAheadFailure | undefined;
  try {
    for (let next = await source.next(); !next.done; next = await source.next()) {
      taken.push(next.value);
      if (isEnough(next.value)) break;
    }
  } catch (error) {
    failure = { error };
  }

  // Not a generator, because one that has not started ignores `return` and would leave the source open.
  const replay = taken.toReversed();
  const whole: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => whole,
    async next() {
      if (replay.length > 0) return { value: replay.pop() as T };
      if (failure) throw failure.error;
      return source.next();
    },
    async return() {
      await source.return?.();
      return { done: true, value: undefined };
    },
  };
  return [taken, whole, failure];
}
