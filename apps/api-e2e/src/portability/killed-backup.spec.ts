import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Install } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';

describe('a backup that does not finish', () => {
  const install = new Install();
  beforeAll(async () => {
    await install.run(['site', 'add', 'example.com']);
    // Enough for a backup to be caught in the middle.
    const connection = new Sqlite(join(install.folder, 'tidemark.db'));
    const insert = connection.prepare('INSERT INTO secrets (name, value) VALUES (?, ?)');
    for (let row = 0; row < 20; row++) insert.run(`filler ${row}`, randomBytes(500_000).toString('hex'));
    connection.close();
  });
  afterAll(() => install.dispose());

  const partials = () => readdirSync(install.folder).filter((name) => name.endsWith('.partial'));

  async function signalMidway(file: string, signal: NodeJS.Signals) {
    const child = install.spawn(['backup', file]);
    const ended = once(child, 'exit');
    while (!partials().some((name) => name.startsWith(file)) && child.exitCode === null) await nextTurn();
    child.kill(signal);
    return { child, ended };
  }

  it('leaves nothing when its terminal closes', async () => {
    await (
      await signalMidway('hung-up.gz', 'SIGHUP')
    ).ended;
    expect(readdirSync(install.folder).filter((name) => name.startsWith('hung-up'))).toEqual([]);
  });

  it('is cleared away by the next one in that folder, which spares one that still runs', async () => {
    const paused = await signalMidway('paused.gz', 'SIGSTOP');
    try {
      await (
        await signalMidway('monday.gz', 'SIGKILL')
      ).ended;
      expect(partials()).toHaveLength(2);
      await install.run(['backup', 'tuesday.gz']);
      expect(partials()).toEqual([expect.stringMatching(/^paused\.gz/)]);
    } finally {
      paused.child.kill('SIGCONT');
    }
    expect(await paused.ended).toEqual([0, null]);
  });

  it('is cleared away after an hour if another machine or an earlier version wrote it, unlike other files', async () => {
    await install.run(['backup', 'whole.gz']);
    const beginning = readFileSync(join(install.folder, 'whole.gz')).subarray(0, 500_000);
    const saveOld = (name: string, content: string | Buffer) => utimesSync(install.save(name, content), 1e9, 1e9);
    saveOld('old.gz.1.partial', beginning);
    saveOld('old.gz.tidemark-00000000-1.partial', '');
    saveOld('film.mp4.1.partial', 'not a backup');
    install.save('recent.gz.tidemark-00000000-4000000.partial', beginning);

    await install.run(['backup', 'whole.gz']);
    expect(partials().sort()).toEqual(['film.mp4.1.partial', 'recent.gz.tidemark-00000000-4000000.partial']);
  });
});
