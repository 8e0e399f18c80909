import { readFile } from 'node:fs/promises';
import {
  checkRelease,
  deleteRelease,
  listReleases,
  saveSourceMap,
  type SourceMapUpload,
} from '@tidemark/error-workflow';
import type { Command } from 'commander';
import { findMaps } from '../source-maps/find-maps';
import { sendMap, serverAt } from '../source-maps/send-map';
import { printTable } from '../terminal/table';
import { counted, grouped } from '../terminal/words';
import { audit, examples, siteNamed, withDatabase } from './shared';

interface Options {
  site: string;
  release: string;
  url?: string;
}

async function upload(folder: string, { site: domain, release: typed, url }: Options): Promise<void> {
  const release = checkRelease(typed);
  const server = url === undefined ? undefined : await serverAt(url, process.env.TIDEMARK_TOKEN);
  const maps = await findMaps(folder);
  const uploadAll = async (save: (upload: SourceMapUpload) => Promise<void>): Promise<void> => {
    for (const { path, script, hasCode } of maps) {
      await save({ release, script, content: await readFile(path) });
      console.log(`  ${script}${hasCode ? '' : ' (its map has no sourcesContent, so stacks will show no code)'}`);
    }
  };

  if (server) await uploadAll((map) => sendMap(server, domain, map));
  else {
    await withDatabase(async (database) => {
      const site = await siteNamed(database, domain);
      await uploadAll((map) => saveSourceMap(database, site.id, map));
      await audit(database, 'uploadSourceMaps', { site: site.domain, release, maps: maps.length });
    });
  }
  console.log(`Uploaded ${counted(maps.length, 'source map')} for pages whose tag has data-release="${release}".`);
}

function list({ site, json }: Options & { json?: boolean }): Promise<void> {
  return withDatabase(async (database) => {
    const releases = await listReleases(database, (await siteNamed(database, site)).id);
    const rows = releases.map((each) => [
      each.release,
      grouped(each.maps),
      `${grouped(Math.ceil(each.bytes / 1024))} KB`,
      new Date(each.uploadedAt).toISOString(),
    ]);
    if (json) console.log(JSON.stringify(releases, null, 2));
    else if (rows.length > 0) printTable(['Release', 'Maps', 'Stored', 'Uploaded'], rows);
    else console.log('The site has no source maps. Add some with `tidemark sourcemaps upload`.');
  });
}

function remove({ site: domain, release }: Options): Promise<void> {
  return withDatabase(async (database) => {
    const site = await siteNamed(database, domain);
    await deleteRelease(database, site.id, release);
    await audit(database, 'deleteSourceMaps', { site: site.domain, release });
    console.log(`Deleted the source maps of ${release}.`);
  });
}

export function sourcemapsCommand(program: Command): void {
  const sourcemaps = program.command('sourcemaps').description('Turn minified stacks into original files and lines.');
  const onSite = (name: string): Command =>
    sourcemaps.command(name).requiredOption('--site <domain>', "the site's domain");
  const onRelease = (name: string): Command =>
    onSite(name).requiredOption('--release <name>', "the release, as in the tracker's data-release");

  onRelease('upload')
    .description("Upload a build's source maps.")
    .argument('<folder>', 'where the build wrote its scripts and .map files')
    .option('--url <url>', 'send them to this server, with the API token in TIDEMARK_TOKEN, not to the database')
    .addHelpText(
      'after',
      examples(
        'tidemark sourcemaps upload dist --site example.com --release 1.4.0',
        'TIDEMARK_TOKEN=… tidemark sourcemaps upload dist --site example.com --release 1.4.0 --url https://stats.example.com',
      ),
    )
    .action(upload);
  onSite('list')
    .description('List the releases that have source maps.')
    .option('--json', 'print JSON, with sizes in bytes and times in milliseconds since 1970')
    .addHelpText('after', examples('tidemark sourcemaps list --site example.com'))
    .action(list);
  onRelease('delete')
    .description("Delete a release's source maps.")
    .addHelpText('after', examples('tidemark sourcemaps delete --site example.com --release 1.4.0'))
    .action(remove);
}
