import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from '@tidemark/database';
import { InputError, SOURCE_MAP_LIMITS } from '@tidemark/dto';
import { checkRelease, checkScript } from './names';
import { checkSourceMap } from './read-map';

export interface SourceMapUpload {
  release: string;
  script: string;
  content: Uint8Array;
}

export interface ReleaseMaps {
  release: string;
  maps: number;
  /** As stored, which is gzipped. */
  bytes: number;
  uploadedAt: number;
}

const PART_BYTES = 500_000;
const OF_RELEASE = 'FROM source_maps WHERE site_id = ? AND release_name = ?';

/** Replaces the map that the release had for this script. A large one keeps its thread busy for a while. */
export async function saveSourceMap(database: Database, siteId: number, upload: SourceMapUpload): Promise<void> {
  const [release, script] = [checkRelease(upload.release), checkScript(upload.script)];
  checkSourceMap(`The map of ${script}`, upload.content);
  const [packed, now] = [gzipSync(upload.content), Date.now()];
  const rows = Array.from({ length: Math.ceil(packed.length / PART_BYTES) }, (_, part) => {
    return [siteId, release, script, part, now, packed.subarray(part * PART_BYTES, (part + 1) * PART_BYTES)];
  });
  await database.write(async (tx) => {
    // Two uploads of one script would otherwise mix their parts.
    await tx.lock('sites', siteId);
    await tx.run(`DELETE ${OF_RELEASE} AND script = ?`, [siteId, release, script]);
    const others = await tx.first<{ maps: number }>(`SELECT COUNT(*) AS maps ${OF_RELEASE} AND part = 0`, [
      siteId,
      release,
    ]);
    if ((others?.maps ?? 0) >= SOURCE_MAP_LIMITS.perRelease) {
      throw new InputError(`A release has at most ${SOURCE_MAP_LIMITS.perRelease.toLocaleString('en-US')} maps.`);
    }
    await tx.insertNew('source_maps', ['site_id', 'release_name', 'script', 'part', 'uploaded_at', 'data'], rows);
  });
}

/** The scripts that have a map, by release. */
export async function scriptsOf(
  database: Database,
  siteId: number,
  releases: Iterable<string>,
): Promise<Map<string, string[]>> {
  const wanted = [...releases];
  const rows = await database.read((tx) =>
    tx.allIn<{ release_name: string; script: string }>(
      'SELECT release_name, script FROM source_maps WHERE site_id = ? AND part = 0 AND release_name IN',
      [siteId],
      wanted,
    ),
  );
  const scripts = new Map(wanted.map((release): [string, string[]] => [release, []]));
  for (const row of rows) scripts.get(row.release_name)?.push(row.script);
  return scripts;
}

export async function loadSourceMap(
  database: Database,
  siteId: number,
  release: string,
  script: string,
): Promise<Buffer | undefined> {
  const parts = await database.read((tx) =>
    tx.all<{ data: Buffer }>(`SELECT data ${OF_RELEASE} AND script = ? ORDER BY part`, [siteId, release, script]),
  );
  return parts.length > 0 ? gunzipSync(Buffer.concat(parts.map(({ data }) => data))) : undefined;
}

/** Latest upload first. */
export async function listReleases(database: Database, siteId: number): Promise<ReleaseMaps[]> {
  const rows = await database.read((tx) =>
    tx.all<{ release_name: string; maps: number; bytes: number | string; uploadedAt: number }>(
      `SELECT release_name, COUNT(DISTINCT script) AS maps, SUM(LENGTH(data)) AS bytes, MAX(uploaded_at) AS uploadedAt
       FROM source_maps WHERE site_id = ? GROUP BY release_name ORDER BY uploadedAt DESC, release_name DESC`,
      [siteId],
    ),
  );
  // MySQL's SUM is a DECIMAL, which arrives as text.
  return rows.map(({ release_name, bytes, ...row }) => ({ ...row, release: release_name, bytes: Number(bytes) }));
}

export async function deleteRelease(database: Database, siteId: number, typed: string): Promise<void> {
  const release = checkRelease(typed);
  if (await database.write((tx) => tx.run(`DELETE ${OF_RELEASE}`, [siteId, release]))) return;
  throw new InputError(`The site has no source maps for the release ${JSON.stringify(release)}.`, 'release');
}
