import { listSites } from '@tidemark/accounts';
import type { Database } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import { rebuild } from '@tidemark/sessions';
import type { Command } from 'commander';
import { storageOf } from '../storage';
import { Progress } from '../terminal/progress';
import { counted } from '../terminal/words';
import { audit, examples, FOR_BULK_WORK, siteNamed, withDatabase } from './shared';

export async function rebuildWithProgress(database: Database, site: SiteDto): Promise<void> {
  const progress = new Progress();
  let days = 0;
  console.log(`Rebuilding ${site.domain}…`);
  await rebuild(storageOf(database), site.id, ({ stage, done, total }) => {
    progress.show(`${stage}: ${done} of ${total}`, done / total);
    if (stage === 'sessions') days = total;
    const reachesTenth = Math.floor((10 * done) / total) > Math.floor((10 * (done - 1)) / total);
    if (reachesTenth && !process.stderr.isTTY) console.log(`  ${stage}: ${done} of ${total}`);
  }).finally(() => progress.clear());
  console.log(`Rebuilt ${counted(days, 'day')} of ${site.domain}.`);
}

export function rebuildCommand(program: Command): void {
  program
    .command('rebuild')
    .description('Derive sessions and rollups again from the raw events. A server may keep running.')
    .option('--site <domain>', 'only this site')
    .addHelpText('after', examples('tidemark rebuild --site example.com'))
    .action(({ site: domain }: { site?: string }) =>
      withDatabase(async (database) => {
        const sites = domain === undefined ? await listSites(database) : [await siteNamed(database, domain)];
        if (sites.length === 0) console.log('There is no site to rebuild.');
        for (const site of sites) {
          await rebuildWithProgress(database, site);
          await audit(database, 'rebuild', { site: site.domain });
        }
      }, FOR_BULK_WORK),
    );
}
