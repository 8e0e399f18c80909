import type { Command } from 'commander';
import { readSettings } from '../settings';
import { examples, withDatabase } from './shared';

const SETTINGS = `
Settings are environment variables. docs/command-line.md has them all.
  DATABASE_URL   sqlite:PATH or mysql://user:password@host:port/name
  HOST, PORT     where to listen, by default 127.0.0.1 and 3000
  PUBLIC_URL     the server's URL as browsers see it, for snippets and links
  TRUST_PROXY    the proxy in front, such as loopback
  COUNTRY_FILE   a current .mmdb file from MaxMind or DB-IP
  METRICS_TOKEN  turns on /metrics`;

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description('Serve the dashboard, the API, the tracker and the collector.')
    .addHelpText('after', SETTINGS)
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
