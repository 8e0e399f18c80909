import type { Transaction } from '@tidemark/database';
import { checkStep, checkSteps, GOAL_LIMITS, InputError, type Step, type StepInput } from '@tidemark/dto';

export interface Saved<Definition> {
  id: number;
  name: string;
  definition: Definition;
}

function checkName(typed: string, noun: string): string {
  const name = typed
    .replace(/\p{Cc}/gu, ' ')
    .trim()
    .toWellFormed();
  if (!name) throw new InputError(`A ${noun} needs a name.`, 'name');
  if (name.length <= GOAL_LIMITS.name) return name;
  throw new InputError(`A ${noun}'s name has at most ${GOAL_LIMITS.name} characters, not ${name.length}.`, 'name');
}

/** A report may ask for any page, but one that is saved should be able to match. */
function checkReachable(step: Step, field: string): Step {
  if (step.page === undefined || /^[/*]/.test(step.page)) return step;
  const page = JSON.stringify(step.page.slice(0, 100));
  throw new InputError(`No page can match ${page}. Give a path that starts with / or *, such as /pricing.`, field);
}

/** A site's named goals or funnels. They hold no figures, so they apply to all of its history. */
class SavedList<Input, Definition> {
  constructor(
    private readonly noun: 'goal' | 'funnel',
    private readonly check: (input: Input) => Definition,
  ) {}

  /** Oldest first. */
  async list(tx: Transaction, siteId: number): Promise<Saved<Definition>[]> {
    const sql = `SELECT id, name, definition FROM ${this.noun}s WHERE site_id = ? ORDER BY id`;
    const rows = await tx.all<Saved<string>>(sql, [siteId]);
    return rows.map((row) => ({ ...row, definition: JSON.parse(row.definition) as Definition }));
  }

  /** Adds one or, given an id, replaces it. */
  async save(
    tx: Transaction,
    siteId: number,
    typed: string,
    input: Input,
    id?: string | null,
  ): Promise<Saved<Definition>> {
    const { noun } = this;
    const [name, definition] = [checkName(typed, noun), JSON.stringify(this.check(input))];
    await tx.lock('sites', siteId);
    const all = await this.list(tx, siteId);
    const old = typeof id === 'string' ? this.withId(all, id) : undefined;
    const taken = new InputError(`This site already has a ${noun} named ${JSON.stringify(name)}.`, 'name');
    if (all.some((other) => other !== old && other.name === name)) throw taken;

    if (old) await tx.run(`UPDATE ${noun}s SET name = ?, definition = ? WHERE id = ?`, [name, definition, old.id]);
    else if (all.length >= GOAL_LIMITS.savedPerSite) {
      throw new InputError(`A site has at most ${GOAL_LIMITS.savedPerSite} ${noun}s. Delete one first.`);
    } else if (!(await tx.insertNew(`${noun}s`, ['site_id', 'name', 'definition'], [[siteId, name, definition]]))) {
      throw taken;
    }
    return (await this.list(tx, siteId)).find((saved) => saved.name === name) as Saved<Definition>;
  }

  async delete(tx: Transaction, siteId: number, id: string): Promise<void> {
    await tx.run(`DELETE FROM ${this.noun}s WHERE id = ?`, [this.withId(await this.list(tx, siteId), id).id]);
  }

  private withId(all: Saved<Definition>[], id: string): Saved<Definition> {
    const saved = all.find((candidate) => String(candidate.id) === id);
    if (saved) return saved;
    throw new InputError(`This site has no ${this.noun} with the id ${JSON.stringify(id.slice(0, 20))}.`, 'id');
  }
}

export const GOALS = new SavedList('goal', (step: StepInput) =>
  checkReachable(checkStep(step, 'The goal', 'step'), 'step'),
);

export const FUNNELS = new SavedList('funnel', (steps: StepInput[]) =>
  checkSteps(steps).map((step) => checkReachable(step, 'steps')),
);
