import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { choicesOf, dates, Icon, IconButton } from '@tidemark/ui';
import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide';
import {
  EARLIEST_DAY,
  rangeErrorOf,
  LATEST_DAY,
  type Preset,
  presetRange,
  PRESETS,
  type Range,
  stepped,
} from '../view/ranges';
import { View } from '../view/view';

@Component({
  selector: 'tm-range-picker',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon, IconButton],
  templateUrl: './range-picker.html',
  styleUrl: './range-picker.css',
})
export class RangePicker {
  protected readonly view = inject(View);
  private readonly from = viewChild.required<ElementRef<HTMLInputElement>>('from');
  private readonly to = viewChild.required<ElementRef<HTMLInputElement>>('to');

  protected readonly icons = { CalendarDays, ChevronLeft, ChevronRight };
  protected readonly limits = { min: EARLIEST_DAY, max: LATEST_DAY };
  protected readonly presets = choicesOf(PRESETS);
  protected readonly problem = signal<string | undefined>(undefined);
  protected readonly before = computed(() => stepped(this.view.range(), -1, this.view.site()));
  protected readonly after = computed(() => stepped(this.view.range(), 1, this.view.site()));
  protected readonly label = computed(() => {
    const { preset, start, end } = this.view.range();
    return preset ? PRESETS[preset] : dates.days(start, end);
  });

  /** The fields are filled only on opening, since setting one would interrupt the typing in it. */
  protected prepare(event: Event, opener: HTMLElement): void {
    if ((event as ToggleEvent).newState !== 'open') return;
    const { bottom, left } = opener.getBoundingClientRect();
    const { style } = event.target as HTMLElement;
    style.setProperty('--top', `${bottom}px`);
    style.setProperty('--left', `${left}px`);
    this.from().nativeElement.value = this.view.range().start;
    this.to().nativeElement.value = this.view.range().end;
    this.problem.set(undefined);
  }

  protected choose(preset: Preset): void {
    this.view.setRange(presetRange(preset, this.view.site()));
  }

  protected step(range: Range | undefined): void {
    if (range) this.view.setRange(range, { keepInterval: true });
  }

  protected applyFields(): void {
    const days = { start: this.from().nativeElement.value, end: this.to().nativeElement.value };
    // A year passes through 0002, 0020 and 0202 as it is typed.
    const isUnfinished = [days.start, days.end].some((day) => day < '1000');
    this.problem.set(isUnfinished ? undefined : rangeErrorOf(days));
    if (!isUnfinished && !this.problem()) this.view.setRange(days);
  }
}
