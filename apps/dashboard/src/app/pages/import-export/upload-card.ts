import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import type { DateOrder, DecimalMark } from '@tidemark/dto';
import { choicesOf, Field, Icon, IconButton, Loader, Select } from '@tidemark/ui';
import { FileUp, X } from 'lucide';
import { UploadLimitDocument } from '../../../generated/graphql';
import type { Site } from '../../account/account';
import { Api } from '../../api/api';
import { ProgressBar } from './progress-bar';
import { megabytes, Upload, Uploads } from './uploads';

@Component({
  selector: 'tm-upload-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Field, Icon, IconButton, ProgressBar, Select],
  host: { class: 'card', role: 'region', 'aria-label': 'Import' },
  styleUrls: ['./cards.css', './upload-card.css'],
  templateUrl: './upload-card.html',
})
export class UploadCard {
  readonly site = input.required<Site>();

  private readonly api = inject(Api);
  protected readonly uploads = inject(Uploads);

  protected readonly icons = { FileUp, X };
  protected readonly isHovered = signal(false);
  protected readonly ownUploads = computed(() => this.uploads.list().filter(({ site }) => site === this.site().domain));
  protected readonly limit = new Loader({
    request: () => ({}),
    load: async (request, abort) => megabytes((await this.api.ask(UploadLimitDocument, request, abort)).uploadLimit),
  });

  protected readonly zones = Intl.supportedValuesOf('timeZone');
  protected readonly dateOrder = signal<DateOrder | ''>('');
  protected readonly dateOrders = choicesOf<DateOrder | ''>({
    '': 'Detect',
    dmy: 'Day first (dmy)',
    mdy: 'Month first (mdy)',
    ymd: 'Year first (ymd)',
  });
  protected readonly decimal = signal<DecimalMark | ''>('');
  protected readonly decimals = choicesOf<DecimalMark | ''>({ '': 'Detect', point: 'Point', comma: 'Comma' });

  protected hover(event: DragEvent): void {
    event.preventDefault();
    this.isHovered.set(true);
  }

  protected drop(event: DragEvent, options: HTMLFormElement): void {
    event.preventDefault();
    this.isHovered.set(false);
    this.send(event.dataTransfer?.files, options);
  }

  protected choose(picker: HTMLInputElement, options: HTMLFormElement): void {
    this.send(picker.files, options);
    // Choosing the same file again, with other options, must count as a change.
    picker.value = '';
  }

  private send(files: FileList | null | undefined, form: HTMLFormElement): void {
    const options: Record<string, string> = { dateOrder: this.dateOrder(), decimal: this.decimal() };
    new FormData(form).forEach((value, name) => (options[name] = (value as string).trim()));
    for (const file of Array.from(files ?? [])) this.uploads.add(new Upload(file, this.site().domain), options);
  }
}
