import { inject, Injectable } from '@angular/core';
import type { Traffic } from '@tidemark/dto';
import type { Loader } from '@tidemark/ui';
import { TopRowsDocument, type TopRowsQuery } from '../../generated/graphql';
import { Api } from '../api/api';
import type { Dimension } from '../view/dimension-terms';
import { type Scope, View } from '../view/view';
import { isNamedInBrowser } from './dimensions';
import { reportLoader } from './report-loader';

type Figures = Pick<Traffic, 'visitors' | 'sessions' | 'pageviews'> & Partial<Traffic>;

export interface Breakdown {
  by: Dimension;
  totals: Figures;
  rows: { value: string | null; totals: Figures }[];
}

interface Wanted {
  by: Dimension;
  /** Rates and averages take longer than counts. */
  hasAverages: boolean;
}

const PLACES = ['rows0', 'rows1', 'rows2', 'rows3', 'rows4', 'rows5'] as const;

function variablesOf(wanted: Wanted[]): object {
  const entries = wanted.flatMap(({ by }, place): [string, unknown][] => [
    [`has${place}`, true],
    [`by${place}`, by],
    [`limit${place}`, isNamedInBrowser(by) ? 1000 : 20],
  ]);
  return { ...Object.fromEntries(entries), hasAverages: wanted.some(({ hasAverages }) => hasAverages) };
}

interface Batch {
  /** By their place in the query. */
  wanted: Wanted[];
  askers: AbortSignal[];
  abort: AbortController;
  answer: Promise<TopRowsQuery>;
}

/** Gives each panel its first rows. Panels that ask at the same moment share one request. */
@Injectable({ providedIn: 'root' })
class TopRows {
  private readonly api = inject(Api);
  private readonly gathering = new Map<string, Batch>();

  /** The first 20 rows, or every country. */
  async load(scope: Scope, { by, hasAverages }: Wanted, asker: AbortSignal): Promise<Breakdown> {
    const { wanted, askers, abort, answer } = this.batchFor(scope);
    const place = PLACES[wanted.push({ by, hasAverages }) - 1];
    askers.push(asker);
    asker.addEventListener('abort', () => {
      if (askers.every(({ aborted }) => aborted)) abort.abort();
    });
    const { traffic } = (await answer).report;
    return { by, totals: traffic.totals, rows: (place && traffic[place]) ?? [] };
  }

  private batchFor(scope: Scope): Batch {
    const key = JSON.stringify(scope);
    const open = this.gathering.get(key);
    if (open && !open.abort.signal.aborted && open.wanted.length < PLACES.length) return open;
    const wanted: Wanted[] = [];
    const abort = new AbortController();
    const answer = new Promise((resolve) => setTimeout(resolve)).then(() => {
      this.gathering.delete(key);
      return this.api.ask(TopRowsDocument, { ...scope, ...variablesOf(wanted) }, abort.signal);
    });
    const batch = { wanted, askers: [], abort, answer };
    this.gathering.set(key, batch);
    return batch;
  }
}

export function topRowsLoader(
  by: () => Dimension,
  hasAverages = (): boolean => false,
): Loader<Wanted & { scope: Scope }, Breakdown> {
  const [view, topRows] = [inject(View), inject(TopRows)];
  return reportLoader(
    () => ({ scope: view.scope(), by: by(), hasAverages: hasAverages() }),
    (request, abort) => topRows.load(request.scope, request, abort),
  );
}
