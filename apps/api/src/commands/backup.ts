import { backUp, type BackupContents } from '@tidemark/portability';
import type { Command } from 'commander';
import { VERSION } from '../package';
import { Progress } from '../terminal/progress';
import { counted } from '../terminal/words';
import { examples, withDatabase } from './shared';

export function describeBackup({ rows }: BackupContents): string {
  const count = (noun: string): string => counted(rows.get(`${noun}s`) ?? 0, noun);
  return `${count('site')}, ${count('user')} and ${count('event')}`;
}

/** An unfinished copy holds secrets too, so it is removed before the process ends. */
function abortedAtStopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => controller.abort());
  return controller.signal;
}

export function backupCommand(program: Command): void {
  program
    .command('backup')
    .description('Copy the whole install into one file. A server may keep running.')
    .argument('<file>', 'where to write it; an earlier backup of that name is replaced')
    .addHelpText('after', examples('tidemark backup /var/backups/tidemark-$(date +%F).gz'))
    .action((path: string) =>
      withDatabase(async (database) => {
        const progress = new Progress();
        const onProgress = (rows: number): void => progress.show(counted(rows, 'row'));
        const options = { version: VERSION, onProgress, signal: abortedAtStopSignal() };
        const backup = await backUp(database, path, options).finally(() => progress.clear());
        console.log(`Backed up ${describeBackup(backup)} to ${path}. It holds secrets: keep it private.`);
      }),
    );
}
