import type { Database } from '@tidemark/database';
import { FUNNELS, GOALS } from '@tidemark/saved';
import { SAMPLE_FUNNELS, SAMPLE_GOALS } from '../goals';

/** Leaves a site that has goals or funnels alone, so that bringing the sample up to now keeps what users changed. */
export function saveSampleGoals(database: Database, siteId: number): Promise<void> {
  return database.write(async (tx) => {
    await tx.lock('sites', siteId);
    if ((await GOALS.list(tx, siteId)).length + (await FUNNELS.list(tx, siteId)).length > 0) return;
    for (const { name, step } of SAMPLE_GOALS) await GOALS.save(tx, siteId, name, step);
    for (const { name, steps } of SAMPLE_FUNNELS) await FUNNELS.save(tx, siteId, name, steps);
  });
}
