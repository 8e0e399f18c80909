import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase, type Transaction } from '..';

const [NORMAL, FULL] = [1, 2];

it('waits for the disk on every write, and only not for what can be derived again', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-sqlite-'));
  const database = await openDatabase(`sqlite:${join(folder, 'tidemark.db')}`);
  const level = async (tx: Transaction) => (await tx.first<any>('SELECT * FROM pragma_synchronous')).synchronous;
  try {
    const levels = await Promise.all([database.write(level), database.derive(level), database.write(level)]);
    expect(levels).toEqual([FULL, NORMAL, FULL]);
  } finally {
    await database.close();
    rmSync(folder, { recursive: true });
  }
});
