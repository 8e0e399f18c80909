import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Bounds } from '@tidemark/dto';
import { numbers, type Tone } from '@tidemark/ui';
import type { CohortFiguresFragment } from '../../../generated/graphql';
import { describeBounds } from './wording';

export interface NamedCohort {
  label: string;
  tone: Tone;
  figures: CohortFiguresFragment;
}

interface RateCell {
  text: string;
  interval: string;
  /** In percent of the track. */
  marks?: Bounds & { at: number };
}

/** Below this, a rate says more about chance than about the cohort. */
const MIN_SESSIONS = 30;

const percent = (value: number | null): string => numbers.full(value, 'percent');

/** The track ends at `leastTop` percent, or at the highest interval if that is more. */
function cellsOf(
  rates: { sessions: number; rate: number | null; bounds: Bounds | null }[],
  leastTop: number,
): RateCell[] {
  const top = Math.max(
    leastTop,
    ...rates.map(({ sessions, bounds }) => (sessions < MIN_SESSIONS ? 0 : (bounds?.high ?? 0))),
  );
  const placed = (value: number): number => (100 * value) / top;
  return rates.map(({ sessions, rate, bounds }) => {
    if (sessions < MIN_SESSIONS || rate === null || !bounds)
      return { text: percent(rate), interval: 'too few sessions' };
    const marks = { at: placed(rate), low: placed(bounds.low), high: placed(bounds.high) };
    return { text: percent(rate), interval: describeBounds(bounds, percent), marks };
  });
}

/** Cohorts side by side: each rate as a bar from zero, with a whisker for its 95% interval. */
@Component({
  selector: 'tm-cohort-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './cohort-table.css',
  template: `
    <table>
      <caption class="spoken">
        Rates with their 95% intervals
      </caption>
      <thead>
        <tr>
          <th scope="col">Landing</th>
          <th scope="col">Bounce rate</th>
          @if (hasGoal()) {
            <th scope="col">Conversion rate</th>
          }
        </tr>
      </thead>
      <tbody>
        @for (row of rows(); track row.label) {
          <tr [style.--fill]="'var(--' + row.tone + '-fill)'">
            <th scope="row">
              <strong [class]="row.tone">{{ row.label }}</strong>
              <span class="small muted">{{ row.sessions }}</span>
            </th>
            @for (cell of row.cells; track $index) {
              <td>
                <span class="rate"
                  ><strong>{{ cell.text }}</strong
                  >&ngsp;<span class="small muted">{{ cell.interval }}</span></span
                >
                <span class="track" aria-hidden="true">
                  @if (cell.marks; as marks) {
                    <span class="fill" [style.width.%]="marks.at"></span>
                    <span class="whisker" [style.left.%]="marks.low" [style.width.%]="marks.high - marks.low"></span>
                  }
                </span>
              </td>
            }
          </tr>
        }
      </tbody>
    </table>
  `,
})
export class CohortTable {
  readonly cohorts = input.required<NamedCohort[]>();
  readonly hasGoal = input.required<boolean>();

  protected readonly rows = computed(() => {
    const all = this.cohorts().map(({ figures }) => figures);
    const bounces = cellsOf(
      all.map((each) => ({ ...each, rate: each.bounceRate, bounds: each.bounceBounds })),
      100,
    );
    const conversions = cellsOf(
      all.map((each) => ({ ...each, rate: each.conversionRate, bounds: each.conversionBounds })),
      1,
    );
    const columns = this.hasGoal() ? [bounces, conversions] : [bounces];
    return this.cohorts().map(({ label, tone, figures: { sessions } }, index) => ({
      label,
      tone,
      sessions: `${numbers.full(sessions, 'count')} ${sessions === 1 ? 'session' : 'sessions'}`,
      cells: columns.flatMap((cells) => cells[index] ?? []),
    }));
  });
}
