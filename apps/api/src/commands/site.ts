import { setTimeout as sleep } from 'node:timers/promises';
import { addSite, deleteSite, editSite, listSites, purgeDeletedSites, type SiteChanges } from '@tidemark/accounts';
import { InputError, snippetFor } from '@tidemark/dto';
import { eraseTextsOfSite } from '@tidemark/events';
import { SITE_CACHE_MS } from '@tidemark/ingest';
import type { Command } from 'commander';
import { originOf, readSettings } from '../settings';
import { confirmRemoval } from '../terminal/confirm';
import { Progress } from '../terminal/progress';
import { printTable } from '../terminal/table';
import { counted } from '../terminal/words';
import { rebuildWithProgress } from './rebuild';
import { audit, examples, FOR_BULK_WORK, repeatable, siteNamed, withDatabase } from './shared';

interface SiteOptions {
  timezone?: string;
  host?: string[];
  excludeAddress?: string[];
  excludePath?: string[];
  keepParameter?: string[];
  hashRouting?: boolean;
  retention?: string;
  umamiId?: string;
}

function withSiteOptions(command: Command): Command {
  return command
    .argument('<domain>', "the site's domain, such as example.com")
    .option('--timezone <zone>', "the IANA zone of the site's days; a new site's is UTC")
    .option('--host <host>', "a further host that is the site's own, such as localhost (repeatable)", repeatable)
    .option('--exclude-address <range>', 'drop events from this address or CIDR range (repeatable)', repeatable)
    .option('--exclude-path <pattern>', 'drop events on these pages; * stands for any text (repeatable)', repeatable)
    .option('--keep-parameter <name>', 'a query parameter that tells pages apart (repeatable)', repeatable)
    .option('--retention <days>', 'delete raw events once they are this many days old, for good; "off" keeps them')
    .option('--umami-id <id>', "the website id that Umami's trackers send for this site")
    .option('--hash-routing', 'let the fragment tell pages apart')
    .option('--no-hash-routing', 'leave the fragment out, as a new site does');
}

function retentionOf({ retention }: SiteOptions): number | null | undefined {
  if (retention === undefined) return undefined;
  if (retention.toLowerCase() === 'off') return null;
  return /^\d+$/.test(retention) ? Number(retention) : NaN;
}

function changesOf(options: SiteOptions): SiteChanges {
  const settings = {
    hosts: options.host,
    excludedAddresses: options.excludeAddress,
    excludedPaths: options.excludePath,
    keptParameters: options.keepParameter,
    hashRouting: options.hashRouting,
    retentionDays: retentionOf(options),
    umamiWebsiteId: options.umamiId,
  };
  return { timezone: options.timezone, settings };
}

function add(domain: string, options: SiteOptions): Promise<void> {
  const { publicUrl, host, port } = readSettings();
  return withDatabase(async (database) => {
    const site = await addSite(database, { domain, ...changesOf(options) });
    await audit(database, 'addSite', { domain: site.domain, ...changesOf(options) });
    console.log(`Added ${site.domain}, with days in ${site.timezone}. Put this tag in its pages:\n`);
    console.log(`  ${snippetFor(site, publicUrl ?? originOf(host, port))}\n`);
  });
}

function edit(domain: string, options: SiteOptions): Promise<void> {
  if (Object.keys(options).length === 0)
    throw new InputError('Say what to change; `tidemark site edit --help` lists it.');
  return withDatabase(async (database) => {
    const before = await siteNamed(database, domain);
    const site = await editSite(database, domain, changesOf(options));
    await audit(database, 'editSite', { site: site.domain, ...changesOf(options) });
    console.log(`Changed ${site.domain}.`);
    const { retentionDays } = site.settings;
    if (options.retention && retentionDays) {
      console.log(`The server deletes raw events older than ${counted(retentionDays, 'day')}, and keeps their totals.`);
    }
    if (site.timezone === before.timezone) return;
    console.log(`Past visitors stay split at midnight in ${before.timezone}: nobody can be followed across it.`);
    // A running server must have stopped using the old zone.
    await sleep(SITE_CACHE_MS);
    await rebuildWithProgress(database, site);
  }, FOR_BULK_WORK);
}

function remove(typed: string, { yes }: { yes?: boolean }): Promise<void> {
  return withDatabase(async (database) => {
    const { id, domain } = await siteNamed(database, typed);
    if (!yes) await confirmRemoval(domain, `This deletes ${domain} and all its data, for good.`);
    await deleteSite(database, id);
    await audit(database, 'deleteSite', { site: domain });
    const progress = new Progress();
    progress.show('Deleting its data…');
    await purgeDeletedSites(database, Infinity, eraseTextsOfSite).finally(() => progress.clear());
    console.log(`Removed ${domain} and all its data.`);
  });
}

function list({ json }: { json?: boolean }): Promise<void> {
  return withDatabase(async (database) => {
    const sites = (await listSites(database)).map(({ domain, timezone, isSample, settings }) => ({
      domain,
      timezone,
      isSample,
      // A script finds every field, also those that are not set.
      settings: {
        ...settings,
        retentionDays: settings.retentionDays ?? null,
        umamiWebsiteId: settings.umamiWebsiteId ?? null,
      },
    }));
    if (json) console.log(JSON.stringify(sites, null, 2));
    else if (sites.length === 0) console.log('There is no site yet. Add one with `tidemark site add`.');
    else
      printTable(
        ['Domain', 'Time zone', 'Traffic'],
        sites.map((site) => [site.domain, site.timezone, site.isSample ? 'made up' : 'real']),
      );
  });
}

export function siteCommand(program: Command): void {
  const site = program.command('site').description('Add, change, remove and list sites.');
  withSiteOptions(site.command('add'))
    .description('Add a site, and print its tag.')
    .addHelpText('after', examples('tidemark site add example.com --timezone Europe/Berlin'))
    .action(add);
  withSiteOptions(site.command('edit'))
    .description('Change a site. A repeatable option replaces its whole list, and "" empties it.')
    .addHelpText('after', examples('tidemark site edit example.com --host localhost --exclude-path "/admin/*"'))
    .action(edit);
  site
    .command('remove')
    .description('Delete a site and all its data, for good.')
    .argument('<domain>', "the site's domain")
    .option('--yes', 'do not ask for confirmation')
    .addHelpText('after', examples('tidemark site remove example.com'))
    .action(remove);
  site
    .command('list')
    .description('List the sites.')
    .option('--json', 'print JSON, with the settings')
    .addHelpText('after', examples('tidemark site list'))
    .action(list);
}
