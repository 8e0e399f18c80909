import { inject } from '@angular/core';
import { Loader } from '@tidemark/ui';
import { View } from '../view/view';

const REFRESH_MS = 30_000;

/** A loader that also refreshes by itself while the range includes today. */
export function reportLoader<Request, Value>(
  request: () => Request | undefined,
  load: (request: Request, abort: AbortSignal) => Promise<Value>,
): Loader<Request, Value> {
  const view = inject(View);
  return new Loader({ request, load, refreshEvery: () => (view.includesToday() ? REFRESH_MS : undefined) });
}
