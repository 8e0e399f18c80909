import { LRUCache } from 'lru-cache';

const ENTRIES = 5000;

/** Caches a function of untrusted text, of which it reads only the first `maxLength` characters. */
export function remember<T extends object | boolean>(
  maxLength: number,
  compute: (text: string) => T,
): (text: string) => T {
  const cache = new LRUCache<string, T>({ max: ENTRIES });
  return (whole) => {
    const text = whole.slice(0, maxLength);
    let result = cache.get(text);
    if (result === undefined) {
      result = compute(text);
      // A slice keeps the string that it was cut from alive, which may be a whole block of a log file.
      cache.set(structuredClone(text), result);
    }
    return result;
  };
}
