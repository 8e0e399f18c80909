import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { choicesOf, Field, Icon, Segmented } from '@tidemark/ui';
import { Download } from 'lucide';
import type { Site } from '../../account/account';
import { Api, ApiError } from '../../api/api';
import { Submission } from '../../api/submission';

type Format = 'csv' | 'ndjson';

@Component({
  selector: 'tm-export-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Field, Icon, Segmented],
  host: { class: 'card', role: 'region', 'aria-label': 'Export' },
  styleUrl: './cards.css',
  template: `
    <h2>Export</h2>
    <p class="muted">
      Every event of {{ site().domain }}, in a form that any Tidemark imports again. Leave the days empty for all.
    </p>
    <form class="stack" (submit)="form.submit($event)">
      <div class="fields">
        <tm-field name="start" label="From" type="date" [optional]="true" [problem]="form.problem('start')" />
        <tm-field name="end" label="To" type="date" [optional]="true" />
      </div>
      @if (form.problem(); as problem) {
        <p class="poor" role="alert">{{ problem }}</p>
      }
      <div class="buttons">
        <tm-segmented label="Format" [choices]="formats" [value]="format()" (valueChange)="format.set($event)" />
        <button type="submit" class="button primary" [attr.aria-disabled]="form.busy()">
          <tm-icon [shape]="icon" />Download
        </button>
      </div>
    </form>
  `,
})
export class ExportCard {
  readonly site = input.required<Site>();

  private readonly api = inject(Api);

  protected readonly icon = Download;
  protected readonly formats = choicesOf<Format>({ csv: 'CSV', ndjson: 'NDJSON' });
  protected readonly format = signal<Format>('csv');

  protected readonly form = new Submission(async (valueOf) => {
    const [start, end] = [valueOf('start'), valueOf('end')];
    if (end && start > end) throw new ApiError('This day is after the last one.', undefined, 'start');
    const query = new URLSearchParams({ site: this.site().domain, format: this.format(), start, end });
    const href = `api/export?${query.toString()}`;
    await this.check(href);
    // The browser streams it to disk, however large it is.
    Object.assign(document.createElement('a'), { href, download: '' }).click();
  });

  /** A refused download would show no reason. */
  private async check(href: string): Promise<void> {
    const { ok, status } = await fetch(href, { method: 'HEAD' }).catch(() => {
      throw new ApiError('The server cannot be reached.');
    });
    if (ok) return;
    if (status === 401) this.api.unauthenticated.next();
    const { error } = (await (await fetch(href)).json().catch(() => ({}))) as { error?: string };
    throw new ApiError(error ?? `The server gave no answer (status ${status}).`);
  }
}
