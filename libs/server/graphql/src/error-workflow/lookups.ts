import type { StackFrame } from '@tidemark/dto';
import { type RawStack, readStandings, type Standings } from '@tidemark/error-workflow';
import type { Scope } from '@tidemark/query';
import { batched } from '../batch';

/** The states of a site's error groups, read once for all the groups of a list. */
export const standingsOf = batched(({ services, reports }, scopes: readonly Scope[]) => {
  const bySite = new Map<number, Promise<Standings>>();
  return Promise.all(
    scopes.map(({ siteId: id, timezone }) => {
      const standings = bySite.get(id) ?? readStandings(services.database, reports, { id, timezone });
      bySite.set(id, standings);
      return standings;
    }),
  );
});

export const framesOf = batched(async ({ services }, stacks: readonly (RawStack & { siteId: number })[]) => {
  const frames = new Map<RawStack, StackFrame[] | undefined>();
  for (const siteId of new Set(stacks.map((stack) => stack.siteId))) {
    const own = stacks.filter((stack) => stack.siteId === siteId);
    const traced = await services.traceStacks(siteId, own);
    own.forEach((stack, index) => frames.set(stack, traced[index]));
  }
  return stacks.map((stack) => frames.get(stack) ?? []);
});
