import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase, Site } from '@tidemark/database';
import { backUp } from './back-up';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('leaves nothing behind when it is interrupted', async () => {
  const database = await openDatabase(`sqlite:${join(folder, 'tidemark.db')}`);
  const site = { domain: 'a.test', timezone: 'UTC', isSample: false, rebuildDue: false };
  await database.write(({ manager }) => manager.insert(Site, { ...site, settings: {} as Site['settings'] }));

  const stop = new AbortController();
  const options = { version: '0', signal: stop.signal, onProgress: () => stop.abort() };
  const backingUp = backUp(database, join(folder, 'stopped.gz'), options).finally(() => database.close());
  await expect(backingUp).rejects.toThrow('was interrupted');
  expect(readdirSync(folder).filter((name) => name.startsWith('stopped'))).toEqual([]);
});
