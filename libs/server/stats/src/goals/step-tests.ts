import type { Transaction } from '@tidemark/database';
import { matchesPattern, type Step } from '@tidemark/dto';
import { type Dictionary, TextKind } from '@tidemark/events';
import { CUSTOM, FIELD, type Hit, PAGEVIEW } from '../sessions/session';

const PAGES_PER_READ = 10_000;

/** Where a site's texts are looked up. */
export interface SiteTexts {
  tx: Transaction;
  dictionary: Dictionary;
  siteId: number;
  /** Throws once the report has run too long. */
  checkTime: () => void;
}

/** A step, turned from a text into dictionary ids. */
export class StepTest {
  constructor(
    private readonly hitType: number,
    private readonly ids: Set<number | undefined>,
  ) {}

  matches(hit: Hit): boolean {
    return hit.type === this.hitType && this.ids.has(hit.type === PAGEVIEW ? hit.page : hit.fields[FIELD.eventName]);
  }

  isAmong(hits: Hit[]): boolean {
    for (const hit of hits) if (this.matches(hit)) return true;
    return false;
  }
}

export const keyOfStep = (step: Step): string =>
  step.page === undefined ? `event ${step.event}` : `page ${step.page}`;

/** The database narrows the pages down to those with the pattern's longest literal part. */
async function pagesFitting({ tx, siteId, checkTime }: SiteTexts, pattern: string): Promise<Set<number>> {
  const literal = pattern.split('*').reduce((longest, part) => (part.length > longest.length ? part : longest));
  const ids = new Set<number>();
  for (let after: Uint8Array | undefined = Buffer.alloc(1); after;) {
    checkTime();
    const rows: { id: number; digest: Uint8Array; value: string }[] = await tx.all(
      `SELECT id, digest, value FROM texts WHERE site_id = ? AND kind = ? AND digest > ? AND INSTR(value, ?) > 0
       ORDER BY digest LIMIT ${PAGES_PER_READ}`,
      [siteId, TextKind.page, after, literal.toWellFormed()],
    );
    for (const { id, value } of rows) if (matchesPattern(pattern, value)) ids.add(id);
    after = rows[PAGES_PER_READ - 1]?.digest;
  }
  return ids;
}

async function testOf(texts: SiteTexts, step: Step): Promise<StepTest> {
  const { tx, dictionary, siteId } = texts;
  const exactly = async (kind: TextKind, text: string): Promise<Set<number>> =>
    new Set((await dictionary.find(tx, siteId, kind, [text])).values());
  if (step.page === undefined) return new StepTest(CUSTOM, await exactly(TextKind.label, step.event));
  const pages = step.page.includes('*') ? pagesFitting(texts, step.page) : exactly(TextKind.page, step.page);
  return new StepTest(PAGEVIEW, await pages);
}

/** Looks each of a report's steps up once, however many questions name it. */
export class StepTests {
  private readonly byKey = new Map<string, StepTest>();

  constructor(private readonly texts: SiteTexts) {}

  static async prepare(texts: SiteTexts, steps: Step[]): Promise<StepTests> {
    const tests = new StepTests(texts);
    await tests.load(steps);
    return tests;
  }

  async load(steps: Step[]): Promise<StepTest[]> {
    for (const step of steps) {
      if (!this.byKey.has(keyOfStep(step))) this.byKey.set(keyOfStep(step), await testOf(this.texts, step));
    }
    return steps.map((step) => this.of(step));
  }

  async loadOne(step: Step): Promise<StepTest> {
    await this.load([step]);
    return this.of(step);
  }

  of(step: Step): StepTest {
    const test = this.byKey.get(keyOfStep(step));
    if (!test) throw new Error('A step must be loaded before it is used.');
    return test;
  }
}
