import DataLoader from 'dataloader';
import type { Context } from './context';

/** Turns a look-up of many keys into one of a single key, so that the rows of a list share one query. */
export function batched<Key, Value>(
  loadAll: (context: Context, keys: readonly Key[]) => Promise<Value[]>,
): (context: Context, key: Key) => Promise<Value> {
  const loaders = new WeakMap<Context, DataLoader<Key, Value>>();
  return (context, key) => {
    // Without a cache, since a mutation may come between two uses.
    const loader =
      loaders.get(context) ?? new DataLoader((keys: readonly Key[]) => loadAll(context, keys), { cache: false });
    loaders.set(context, loader);
    return loader.load(key);
  };
}
