import { openDatabase } from '@tidemark/database';
import { inspectBackup, restore } from '@tidemark/portability';
import type { Command } from 'commander';
import { databaseUrl } from '../settings';
import { Progress } from '../terminal/progress';
import { describeBackup } from './backup';
import { audit, examples, FOR_BULK_WORK } from './shared';

async function run(path: string): Promise<void> {
  // Before the database is so much as created.
  const backup = await inspectBackup(path);
  const database = await openDatabase(databaseUrl(), FOR_BULK_WORK);
  const progress = new Progress();
  try {
    const leftOut = await restore(database, backup, (share) => progress.show('restoring', share));
    await audit(database, 'restore', { file: path, takenAt: backup.header.createdAt });
    progress.clear();
    console.log(`Restored ${describeBackup(backup)}, as of ${backup.header.createdAt}.`);
    if (leftOut.length > 0) console.log(`Left out tables that Tidemark does not use: ${leftOut.join(', ')}.`);
  } finally {
    progress.clear();
    await database.close();
  }
}

export function restoreCommand(program: Command): void {
  program
    .command('restore')
    .description('Fill an empty database, SQLite or MySQL, from a backup.')
    .argument('<file>', 'a file that `tidemark backup` wrote')
    .addHelpText('after', examples('DATABASE_URL=mysql://tidemark:secret@db/tidemark tidemark restore tidemark.gz'))
    .action(run);
}
