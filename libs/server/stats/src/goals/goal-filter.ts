import { type Filter, InputError, type Step } from '@tidemark/dto';
import { GOALS, type Saved } from '@tidemark/saved';
import type { Hit } from '../sessions/session';
import { type SiteTexts, type StepTest, StepTests } from './step-tests';

function goalsNamed(goals: Saved<Step>[], { operator, values }: Filter): Saved<Step>[] {
  return values.flatMap((value) => {
    if (value === null) throw new InputError('A filter on GOAL takes the names of goals, and no null.', 'filters');
    if (operator.endsWith('CONTAINS'))
      return goals.filter(({ name }) => name.toLowerCase().includes(value.toLowerCase()));
    const goal = goals.find(({ name }) => name === value);
    if (!goal) throw new InputError(`This site has no goal ${JSON.stringify(value.slice(0, 100))}.`, 'filters');
    return [goal];
  });
}

/** Makes a test of a session's hits from those of the filters that are on goals. */
export async function goalFilterOf(texts: SiteTexts, filters: Filter[]): Promise<(hits: Hit[]) => boolean> {
  const onGoals = filters.filter(({ dimension }) => dimension === 'GOAL');
  if (onGoals.length === 0) return () => true;

  const goals = await GOALS.list(texts.tx, texts.siteId);
  const steps = new StepTests(texts);
  const conditions: { anyOf: StepTest[]; keeps: boolean }[] = [];
  for (const filter of onGoals) {
    const named = [...new Set(goalsNamed(goals, filter))];
    const anyOf = await steps.load(named.map(({ definition }) => definition));
    conditions.push({ anyOf, keeps: !filter.operator.includes('NOT') });
  }
  return (hits) => {
    for (const { anyOf, keeps } of conditions) if (reachesAny(anyOf, hits) !== keeps) return false;
    return true;
  };
}

function reachesAny(goals: StepTest[], hits: Hit[]): boolean {
  for (const goal of goals) if (goal.isAmong(hits)) return true;
  return false;
}
