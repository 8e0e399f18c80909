import type { WarningCheck } from './warning-check';

export const cannotStoreEvents = (problem: string): string =>
  `Events cannot be stored (${problem}). Check that the database runs, has room and is not read-only.`;

export const failingStorage: WarningCheck = async ({ server }) => {
  const problem = await server?.probe.findProblem();
  return problem && cannotStoreEvents(problem);
};
