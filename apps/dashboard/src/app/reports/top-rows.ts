import { inject, Injectable } from '@angular/core';
import type { Dimension, Traffic } from '@tidemark/dto';
import type { Loader } from '@tidemark/ui';
import { TopRowsDocument, type TopRowsQuery } from '../../generated/graphql';
import { Api } from '../api/api';
import { type Scope, View } from '../view/view';
import { reportLoader } from './report-loader';

export interface Breakdown {
  by: Dimension;
  totals: Traffic;
  rows: { value: string | null; totals: Traffic }[];
}

interface Batch {
  wanted: Partial<Record<Dimension, boolean>>;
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
  async load(scope: Scope, by: Dimension, asker: AbortSignal): Promise<Breakdown> {
    const { wanted, askers, abort, answer } = this.batchFor(scope);
    wanted[by] = true;
    askers.push(asker);
    asker.addEventListener('abort', () => {
      if (askers.every(({ aborted }) => aborted)) abort.abort();
    });
    const { traffic } = (await answer).report;
    return { by, totals: traffic.totals, rows: traffic[by] ?? [] };
  }

  private batchFor(scope: Scope): Batch {
    const key = JSON.stringify(scope);
    const open = this.gathering.get(key);
    if (open && !open.abort.signal.aborted) return open;
    const [wanted, abort] = [{}, new AbortController()];
    const answer = new Promise((resolve) => setTimeout(resolve)).then(() => {
      this.gathering.delete(key);
      return this.api.ask(TopRowsDocument, { ...scope, ...wanted }, abort.signal);
    });
    const batch = { wanted, askers: [], abort, answer };
    this.gathering.set(key, batch);
    return batch;
  }
}

export function topRowsLoader(by: () => Dimension): Loader<{ scope: Scope; by: Dimension }, Breakdown> {
  const [view, topRows] = [inject(View), inject(TopRows)];
  return reportLoader(
    () => ({ scope: view.scope(), by: by() }),
    (request, abort) => topRows.load(request.scope, request.by, abort),
  );
}
