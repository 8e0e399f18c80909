import type { Command } from 'commander';
import { readSettings } from '../settings';
import { examples, withDatabase } from './shared';

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description('Serve the dashboard, the API, the tracker and the collector.')
    .addHelpText(
      'after',
      examples('tidemark serve', 'PORT=8080 PUBLIC_URL=https://stats.example.com TRUST_PROXY=loopback tidemark serve'),
    )
    .action(async () => {
      const settings = readSettings();
      // Loaded here, so that the other commands start without Apollo and Express.
      const { serve } = await import('../server');
      await withDatabase((database) => serve(database, settings));
    });
}
