import type { Database } from '@tidemark/database';
import { InputError, type Step } from '@tidemark/dto';
import type { Filter, Scope, StoreScope } from '@tidemark/query';
import { GOALS, type Saved } from '@tidemark/saved';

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

/** Puts the steps of saved goals in place of their names. */
export async function toStoreScope(database: Database, scope: Scope): Promise<StoreScope> {
  const onGoals = scope.filters.filter(({ dimension }) => dimension === 'GOAL');
  const saved = onGoals.length > 0 ? await database.read((tx) => GOALS.list(tx, scope.siteId)) : [];
  return {
    ...scope,
    filters: scope.filters.flatMap(({ dimension, ...rest }) => (dimension === 'GOAL' ? [] : { dimension, ...rest })),
    goals: onGoals.map((filter) => ({
      anyOf: [...new Set(goalsNamed(saved, filter))].map(({ definition }) => definition),
      keeps: !filter.operator.includes('NOT'),
    })),
  };
}
