import type { PathRow, Paths } from '@tidemark/dto';
import { NO_TEXT } from '@tidemark/events';
import type { StepTest } from '../goals/step-tests';
import { indexOfDimension } from '../sessions/dimensions';
import { PAGEVIEW, type Session } from '../sessions/session';
import { byCountThenText } from './order';
import { isCounted, type Study, type StudyContext } from './study';

const SOURCE = indexOfDimension('SOURCE');

type Counts = Map<number, number>;

const increment = (counts: Counts, key: number): void => void counts.set(key, (counts.get(key) ?? 0) + 1);

/** Views of the page in a row, such as reloads, count once. So as many come to it as go from it. */
export class PathStudy implements Study<Paths> {
  private views = 0;
  private entries = 0;
  private exits = 0;
  private readonly sources: Counts = new Map();
  private readonly previous: Counts = new Map();
  private readonly next: Counts = new Map();

  constructor(
    private readonly context: StudyContext,
    private readonly page: StepTest,
    private readonly limit: number,
  ) {}

  take(session: Session): void {
    if (!isCounted(session, this.context.sieve)) return;
    let before = NO_TEXT;
    let wasThere = false;
    for (const hit of session.hits) {
      if (hit.type !== PAGEVIEW) continue;
      const isThere = this.page.matches(hit);
      if (isThere && !wasThere) this.arrive(before, session);
      else if (wasThere && !isThere) increment(this.next, hit.page);
      before = hit.page;
      wasThere = isThere;
    }
    if (wasThere) this.exits++;
  }

  async result(): Promise<Paths> {
    const { views, entries, exits } = this;
    const [sources, previous, next] = [
      await this.top(this.sources),
      await this.top(this.previous),
      await this.top(this.next),
    ];
    return { views, entries, exits, sources, previous, next };
  }

  private arrive(from: number, { dimensions }: Session): void {
    this.views++;
    if (from !== NO_TEXT) return increment(this.previous, from);
    this.entries++;
    increment(this.sources, dimensions[SOURCE] ?? NO_TEXT);
  }

  private async top(counts: Counts): Promise<PathRow[]> {
    if (this.limit === 0) return [];
    const least = [...counts.values()].sort((a, b) => b - a)[this.limit - 1] ?? 0;
    const contenders = [...counts].filter(([, views]) => views >= least);
    const texts = await this.context.dictionary.textsOf(
      this.context.tx,
      contenders.map(([id]) => id),
    );
    return contenders
      .map(([id, views]) => ({ value: texts.get(id) ?? null, views }))
      .sort(
        byCountThenText(
          (row) => row.views,
          (row) => row.value,
        ),
      )
      .slice(0, this.limit);
  }
}
