import { FairQueue } from './fair-queue';

function queueOf(limits: { perCaller: number; total: number }) {
  const queue = new FairQueue(limits);
  const running = new Map<string, (failure?: Error) => void>();
  const settle = () => new Promise(setImmediate);
  return {
    /** The first letter of a task's name is its caller. */
    async add(...tasks: string[]) {
      for (const task of tasks) {
        const work = () =>
          new Promise<void>((resolve, reject) =>
            running.set(task, (failure) => (failure ? reject(failure) : resolve())),
          );
        queue.run(task[0], work).catch(() => undefined);
      }
      await settle();
      return [...running.keys()];
    },
    async end(task: string, failure?: Error) {
      running.get(task)!(failure);
      running.delete(task);
      await settle();
      return [...running.keys()];
    },
  };
}

describe('the queue of reports', () => {
  it('leaves room for others, however much one caller asks', async () => {
    const { add } = queueOf({ perCaller: 2, total: 4 });
    expect(await add('a1', 'a2', 'a3', 'a4', 'a5', 'b1')).toEqual(['a1', 'a2', 'b1']);
  });

  it('gives a free place to the caller that has the fewest, also after a failure', async () => {
    const { add, end } = queueOf({ perCaller: 3, total: 3 });
    await add('a1', 'a2', 'a3', 'a4', 'b1', 'b2', 'c1');
    expect(await end('a1')).toEqual(['a2', 'a3', 'b1']);
    expect(await end('a2', new Error('Too slow'))).toEqual(['a3', 'b1', 'c1']);
    expect(await end('c1')).toEqual(['a3', 'b1', 'a4']);
    expect(await end('a3')).toEqual(['b1', 'a4', 'b2']);
  });
});
