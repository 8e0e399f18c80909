export interface Remembered {
  get(): string | undefined;
  set(value: string | undefined): void;
}

/** Browsers that block site data throw on any use of storage. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** A preference that this browser keeps, if it may. */
export function remembered(name: string): Remembered {
  const key = `tidemark.${name}`;
  return {
    get: () => withStorage((storage) => storage.getItem(key)) ?? undefined,
    set: (value) =>
      withStorage((storage) => (value === undefined ? storage.removeItem(key) : storage.setItem(key, value))),
  };
}
