import { computed, inject, Injectable } from '@angular/core';
import type { Plot } from '@tidemark/charts';
import { dates, Loader } from '@tidemark/ui';
import { NotesDocument, type NotesQuery } from '../../generated/graphql';
import { Account } from '../account/account';
import { Api } from '../api/api';
import type { TimeSlot } from '../reports/time-slots';
import { View } from '../view/view';

export type Note = NotesQuery['notes'][number];

/** The notes of the site in view, loaded once for all charts and ranges. */
@Injectable({ providedIn: 'root' })
export class Notes {
  private readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly view = inject(View);

  /** A share link shows no notes. */
  readonly areShown = computed(() => this.account.isAtLeast('VIEWER') && this.view.site().domain !== '');
  readonly state = new Loader({
    request: () => (this.areShown() ? { site: this.view.site().domain } : undefined),
    load: async (variables, abort) => ({ ...variables, ...(await this.api.ask(NotesDocument, variables, abort)) }),
  });
  readonly all = computed(() => {
    const loaded = this.state.value();
    return this.areShown() && loaded?.site === this.view.site().domain ? loaded.notes : [];
  });

  /** The plot with each note on the first slot that covers its day. */
  onto(plot: Plot, slots: readonly TimeSlot[]): Plot {
    const texts = new Map<number, string[]>();
    for (const { day, text } of this.all()) {
      const index = slots.findIndex(({ start, end }) => start <= day && day <= end);
      const slot = slots[index];
      if (!slot) continue;
      const dated = slot.start === slot.end ? text : `${dates.day(day, 'day')}: ${text}`;
      texts.set(index, [...(texts.get(index) ?? []), dated]);
    }
    if (texts.size === 0) return plot;
    return { ...plot, slots: plot.slots.map((slot, index) => ({ ...slot, notes: texts.get(index) })) };
  }
}
