import { needsSetUp } from '@tidemark/accounts';
import { loadSample, SAMPLE_SITE } from '@tidemark/sample';
import type { Command } from 'commander';
import { storageOf } from '../storage';
import { Progress } from '../terminal/progress';
import { counted } from '../terminal/words';
import { audit, examples, FOR_BULK_WORK, withDatabase } from './shared';

export function demoCommand(program: Command): void {
  program
    .command('demo')
    .description('Add a sample site with 13 months of made-up traffic, or bring it up to now.')
    .addHelpText('after', examples('tidemark demo && tidemark serve'))
    .action(() =>
      withDatabase(async (database) => {
        console.log(`Making up traffic for ${SAMPLE_SITE.domain}…`);
        const progress = new Progress();
        const onProgress = (count: number): void => progress.show(counted(count, 'event'));
        const stored = await loadSample(storageOf(database), onProgress).finally(() => progress.clear());
        await audit(database, 'demo', { site: SAMPLE_SITE.domain });
        console.log(`Added ${counted(stored, 'made-up event')} to the sample site ${SAMPLE_SITE.domain}.`);
        if (await needsSetUp(database))
          console.log('To see it, run `tidemark serve` and open the link that it prints.');
      }, FOR_BULK_WORK),
    );
}
