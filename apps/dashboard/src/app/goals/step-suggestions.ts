import { inject } from '@angular/core';
import { Loader } from '@tidemark/ui';
import { StepSuggestionsDocument } from '../../generated/graphql';
import { Api } from '../api/api';
import { View } from '../view/view';
import type { StepKind } from './steps';

export type Suggestions = Record<StepKind, string[]>;

/** The most common pages and events of the range. */
export function suggestionLoader(): Loader<object, Suggestions> {
  const [api, view] = [inject(Api), inject(View)];
  const valuesOf = (rows: { value: string | null }[]): string[] => rows.flatMap(({ value }) => value ?? []);
  return new Loader<object, Suggestions>({
    request: () => ({ ...view.scope(), filters: [] }),
    load: async (_, abort) => {
      const { traffic, events } = (await api.ask(StepSuggestionsDocument, view.scope(), abort)).report;
      return { page: valuesOf(traffic.breakdown), event: valuesOf(events.names) };
    },
  });
}
