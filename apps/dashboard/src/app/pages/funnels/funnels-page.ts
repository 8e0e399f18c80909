import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { Icon, Loadable, Loader, Select } from '@tidemark/ui';
import { Funnel, Pencil, Plus } from 'lucide';
import { SavedFunnelsDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { draftOf, EMPTY_STEP, readStep, stepOf } from '../../goals/steps';
import { focusOn } from '../../view/focus';
import { View } from '../../view/view';
import { type FunnelDraft, FunnelEditor } from './funnel-editor';
import { FunnelPanel } from './funnel-panel';

@Component({
  selector: 'tm-funnels-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [FunnelEditor, FunnelPanel, Icon, Loadable, Select],
  host: { class: 'stack' },
  styleUrl: '../../goals/bars.css',
  template: `
    @if (chosen(); as funnel) {
      <div class="bar">
        <tm-select
          label="Funnel"
          [choices]="choices()"
          [value]="funnel.id ?? ''"
          (valueChange)="view.setTexts({ funnel: $event, step: null })"
        />
        <button type="button" class="button last" (click)="editing.set(funnel)">
          <tm-icon class="muted" [shape]="icons.Pencil" [size]="15" />Edit
        </button>
        <button type="button" class="button" aria-label="New funnel" (click)="add()">
          <tm-icon class="muted" [shape]="icons.Plus" [size]="15" />New
        </button>
      </div>
      <tm-funnel-panel [name]="funnel.name || unsaved" [steps]="funnel.steps" />
    } @else {
      <tm-loadable [state]="saved">
        <section class="card blank" aria-label="No funnels">
          <tm-icon class="muted" [shape]="icons.Funnel" [size]="28" />
          <h2>Where do visitors give up?</h2>
          <p class="muted">Line up pages and events, and see how many sessions get from each to the next.</p>
          <button type="button" class="button primary" (click)="add()">Build a funnel</button>
        </section>
      </tm-loadable>
    }
    @if (editing(); as funnel) {
      <tm-funnel-editor [funnel]="funnel" (changed)="saved.reload()" (closed)="editing.set(undefined)" />
    }
  `,
})
export class FunnelsPage {
  protected readonly view = inject(View);
  private readonly api = inject(Api);

  protected readonly icons = { Funnel, Pencil, Plus };
  protected readonly unsaved = 'Unsaved funnel';
  protected readonly editing = signal<FunnelDraft | undefined>(undefined);

  protected readonly saved = new Loader({
    request: () => ({ site: this.view.site().domain }),
    load: async (variables, abort) => {
      const { funnels } = await this.api.ask(SavedFunnelsDocument, variables, abort);
      return funnels.map((funnel) => ({ ...funnel, steps: funnel.steps.map(draftOf) }));
    },
  });
  private readonly adHoc = computed(() => this.view.texts('step').flatMap((text) => readStep(text) ?? []));
  protected readonly chosen = computed<FunnelDraft | undefined>(() => {
    if (this.adHoc().length) return { name: '', steps: this.adHoc() };
    const saved = this.saved.phase() === 'failed' ? undefined : this.saved.value();
    return saved?.find(({ id }) => id === this.view.texts('funnel')[0]) ?? saved?.[0];
  });
  protected readonly choices = computed(() => [
    ...(this.adHoc().length ? [{ value: '', label: this.unsaved }] : []),
    ...(this.saved.value() ?? []).map(({ id, name }) => ({ value: id, label: name })),
  ]);

  constructor() {
    focusOn(() => ({ steps: this.chosen()?.steps.map(stepOf) }));
  }

  protected add(): void {
    this.editing.set({ name: '', steps: [EMPTY_STEP, EMPTY_STEP] });
  }
}
