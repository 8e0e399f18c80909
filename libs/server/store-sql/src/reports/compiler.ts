import type { Transaction } from '@tidemark/database';
import type { Filter, Step } from '@tidemark/dto';
import { NO_TEXT, TextKind } from '@tidemark/events';
import {
  type Dimension,
  DIMENSION_REGISTRY,
  kindOfText,
  type RequestLimits,
  type StoreScope,
  type TextField,
  type TextKey,
} from '@tidemark/query';
import type { CompiledFilter, HitTest, IdTest } from '../scan/compiled-filter';
import type { SiteTexts } from './site-texts';

export const kindOfKey = (key: TextKey): TextKind => TextKind[typeof key === 'string' ? kindOfText(key) : 'property'];

/** Turns the texts in a scope and its queries into dictionary ids. Equal tests are one object, and so share their work. */
export class Compiler {
  private readonly tests = new Map<string, IdTest>();

  constructor(
    private readonly tx: Transaction,
    private readonly texts: SiteTexts,
    private readonly limits: RequestLimits,
  ) {}

  async filter({ filters, goals, since }: StoreScope): Promise<CompiledFilter> {
    const compiled: CompiledFilter = { ofSessions: [], ofEvents: [], goals: [], since };
    for (const filter of filters) {
      const isOfEvents = DIMENSION_REGISTRY[filter.dimension].level === 'event';
      (isOfEvents ? compiled.ofEvents : compiled.ofSessions).push(await this.testOf(filter));
    }
    for (const { anyOf, keeps } of goals) compiled.goals.push({ anyOf: await this.steps(anyOf), keeps });
    return compiled;
  }

  async steps(steps: Step[]): Promise<HitTest[]> {
    const tests: HitTest[] = [];
    for (const step of steps) tests.push(await this.step(step));
    return tests;
  }

  step({ page, event }: Step): Promise<HitTest> {
    const { tx, texts, limits } = this;
    return this.once<HitTest>(JSON.stringify({ page, event }), async () =>
      page === undefined
        ? { type: 'custom', ...(await this.oneOf('eventName', [event])) }
        : {
            type: 'pageview',
            name: 'PAGE',
            keeps: true,
            ids: await texts.pagesFitting(tx, page, () => limits.check()),
          },
    );
  }

  oneOf(name: Dimension | TextField, values: (string | null)[]): Promise<IdTest> {
    return this.once<IdTest>(JSON.stringify([name, values]), async () => ({
      name,
      ids: await this.texts.find(this.tx, kindOfKey(name), values),
      keeps: true,
    }));
  }

  /** Undefined if no event of the site has the property. */
  async idOfProperty(name: string): Promise<number | undefined> {
    const [id] = await this.texts.find(this.tx, TextKind.property, [name]);
    return id;
  }

  private async testOf({ dimension, operator, values }: Filter<Dimension>): Promise<IdTest<Dimension>> {
    this.limits.check();
    const lookUp = operator.endsWith('CONTAINS') ? 'search' : 'find';
    const ids = await this.texts[lookUp](
      this.tx,
      kindOfKey(dimension),
      values.filter((value) => value !== null),
    );
    if (values.includes(null)) ids.add(NO_TEXT);
    return { name: dimension, ids, keeps: !operator.includes('NOT') };
  }

  private async once<Test extends IdTest>(key: string, make: () => Promise<Test>): Promise<Test> {
    this.limits.check();
    if (!this.tests.has(key)) this.tests.set(key, await make());
    return this.tests.get(key) as Test;
  }
}
