import { DAY_MS } from '@tidemark/dto';
import { planDay } from './calendar';
import { HALF_FIXED_BUG, IGNORED_BUG, regressionOf } from './bugs';

/** What the made-up site's team has done about its traffic. Error groups are named by their message. */
export interface TeamWork {
  notes: { day: number; text: string }[];
  releases: string[];
  decisions: { message: string; decision: 'RESOLVED' | 'IGNORED'; at: number }[];
}

/** Older notes are about the largest spikes alone, so that a year's chart is not covered in them. */
const FULLY_NOTED_DAYS = 90;
const SLOW = 3;

export function sampleTeamWork(now: number, { days = 397, seed = 1 } = {}): TeamWork {
  const today = Math.floor(now / DAY_MS);
  const notes: TeamWork['notes'] = [];
  const releases = new Set<string>();
  const mendedAt = new Map([[HALF_FIXED_BUG.message, (today - 12) * DAY_MS]]);

  for (let day = today - days + 1; day <= today; day++) {
    const [before, plan] = [planDay(seed, day - 1), planDay(seed, day)];
    const note = (text: string, isMemorable = false): void => {
      if (isMemorable || today - day < FULLY_NOTED_DAYS) notes.push({ day, text });
    };
    releases.add(plan.release);
    if (plan.spike.isFirstDay) note('A blog post made the front page of a link site', plan.spike.share > 3);
    if (plan.slowdown > SLOW && before.slowdown < SLOW) note('Moved the database, and left its cache off');
    if (plan.newsletter.share > before.newsletter.share) note('Sent the newsletter');
    if (before.regression !== undefined && plan.regression === undefined) {
      note(`Released ${plan.release}, which fixes Monday's error`);
      mendedAt.set(regressionOf(before.regression).message, day * DAY_MS);
    }
  }
  const decisions: TeamWork['decisions'] = [...mendedAt].map(([message, at]) => ({
    message,
    decision: 'RESOLVED',
    at,
  }));
  decisions.push({ message: IGNORED_BUG.message, decision: 'IGNORED', at: (today - 40) * DAY_MS });
  return { notes, releases: [...releases], decisions };
}
