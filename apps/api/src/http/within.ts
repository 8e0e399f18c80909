/** Stops waiting for work that may never end, as on a database that has gone silent. The work itself goes on. */
export function within<Result>(ms: number, work: Promise<Result>, lateError: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(lateError()), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
