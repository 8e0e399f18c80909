import { addSite, listSites } from '@tidemark/accounts';
import { InputError } from '@tidemark/dto';
import { EventImporter } from '@tidemark/imports';
import { catchUp, type Storage } from '@tidemark/sessions';
import { sampleEvents } from '../sample-events';
import { SAMPLE_SITE } from '../site';
import { saveSampleGoals } from './sample-goals';
import { addSampleTeamWork } from './sample-team';

/** Adds the sample site or brings it up to now, and returns how many events were new. */
export async function loadSample(storage: Storage, onProgress?: (stored: number) => void): Promise<number> {
  const { database } = storage;
  const existing = (await listSites(database)).find(({ domain }) => domain === SAMPLE_SITE.domain);
  if (existing && !existing.isSample) {
    throw new InputError(
      `${existing.domain} is a real site here, and gets no made-up traffic. Use another DATABASE_URL.`,
    );
  }
  const site = existing ?? (await addSite(database, { ...SAMPLE_SITE, isSample: true }));
  await saveSampleGoals(database, site.id);
  const importer = new EventImporter(database, site);
  const now = Date.now();
  for (const event of sampleEvents({ now })) {
    const cause = importer.add(event);
    if (cause) throw new Error(`A sample event is not valid: ${cause}`);
    if (!importer.isFull) continue;
    await importer.commit();
    onProgress?.(importer.stored);
  }
  await importer.commit();
  await catchUp(storage, site.id);
  await addSampleTeamWork(storage, site, now);
  return importer.stored;
}
