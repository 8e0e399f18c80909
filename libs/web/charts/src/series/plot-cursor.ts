import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  Injectable,
  input,
  output,
  signal,
} from '@angular/core';
import type { Chart } from 'chart.js';
import type { Plot, Slot, SlotRange } from './plot';
import { colorOf } from './plot-look';
import { readingAt } from './plot-text';

/** The slot that is pointed at, on whichever chart of the page. */
@Injectable({ providedIn: 'root' })
class SharedHover {
  readonly key = signal<Slot['key'] | undefined>(undefined);
}

/** Lies over a chart's area. It reads out a slot, and selects slots, by pointer or keyboard. */
@Component({
  selector: 'tm-plot-cursor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './plot-cursor.html',
  styleUrl: './plot-cursor.css',
  host: {
    role: 'slider',
    tabindex: '0',
    'aria-valuemin': '0',
    '[attr.aria-label]': 'name()',
    '[attr.aria-description]': 'drillable() ? "Enter shows these days alone. Shift and an arrow select more." : null',
    '[attr.aria-valuemax]': 'lastIndex()',
    '[attr.aria-valuenow]': 'index() ?? lastIndex()',
    '[attr.aria-valuetext]': 'spoken()',
    '[class.drillable]': 'drillable()',
    '[style]': 'area()',
    '(pointerdown)': 'press($event)',
    '(pointermove)': 'pointAt(indexUnder($event))',
    '(pointerup)': 'release($event)',
    '(pointerleave)': '$event.pointerType === "touch" ? null : clear()',
    '(pointercancel)': 'clear()',
    '(keydown)': 'steer($event)',
    '(focus)': 'pointAt(index() ?? lastIndex())',
    '(blur)': 'clear()',
  },
})
export class PlotCursor {
  readonly name = input.required<string>();
  readonly plot = input.required<Plot>();
  readonly layout = input.required<{ chart: Chart }>();
  readonly drillable = input.required<boolean>();
  readonly drill = output<SlotRange>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly hover = inject(SharedHover).key;
  /** Where a selection began. */
  private readonly anchor = signal<number | undefined>(undefined);
  private lastTap?: number;

  protected readonly lastIndex = computed(() => this.plot().slots.length - 1);
  protected readonly index = computed(() => {
    const index = this.plot().slots.findIndex(({ key }) => key === this.hover());
    return index < 0 ? undefined : index;
  });
  protected readonly area = computed(() => {
    const { left, top, width, height } = this.layout().chart.chartArea;
    return { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  });
  protected readonly mark = computed(() => {
    const index = this.index();
    if (index === undefined) return undefined;
    const { scales, chartArea } = this.layout().chart;
    const dots = this.plot().series.flatMap((series) => {
      const [value, scale] = [series.values[index] ?? null, scales[series.role === 'second' ? 'y2' : 'y']];
      return value === null || !scale
        ? []
        : [{ y: scale.getPixelForValue(value) - chartArea.top, color: colorOf(series, index) }];
    });
    const x = this.xOf(index);
    return { x, dots, along: x / chartArea.width, reading: readingAt(this.plot(), index) };
  });
  protected readonly pins = computed(() =>
    this.plot().slots.flatMap(({ notes }, index) => (notes ? this.xOf(index) : [])),
  );
  protected readonly selection = computed(() => {
    const [anchor, index] = [this.anchor(), this.index()];
    if (anchor === undefined || index === undefined || anchor === index) return undefined;
    return { left: this.xOf(Math.min(anchor, index)), width: Math.abs(this.xOf(anchor) - this.xOf(index)) };
  });
  protected readonly spoken = computed(() => {
    const { label, lines, notes } = readingAt(this.plot(), this.index() ?? this.lastIndex());
    return [
      label,
      ...lines.map(({ name, value }) => `${name}: ${value}`),
      ...notes.map((note) => `Note: ${note}`),
    ].join('. ');
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.hover.set(undefined));
  }

  protected indexUnder({ clientX }: PointerEvent): number {
    const { scales, chartArea } = this.layout().chart;
    return Math.round(
      scales['x']?.getValueForPixel(clientX - this.host.getBoundingClientRect().left + chartArea.left) ?? 0,
    );
  }

  protected pointAt(index: number): void {
    this.hover.set(this.plot().slots[Math.max(0, Math.min(index, this.lastIndex()))]?.key);
  }

  protected press(event: PointerEvent): void {
    this.pointAt(this.indexUnder(event));
    if (event.button !== 0 || event.pointerType === 'touch' || !this.drillable()) return;
    this.anchor.set(this.index());
    this.host.setPointerCapture(event.pointerId);
  }

  /** A finger cannot hover, so its first tap reads a slot and a second one drills. */
  protected release({ pointerType }: PointerEvent): void {
    const isTouch = pointerType === 'touch';
    if (isTouch ? this.lastTap === this.index() : this.anchor() !== undefined) this.finish();
    else if (isTouch) this.lastTap = this.index();
  }

  protected steer(event: KeyboardEvent): void {
    const index = this.index() ?? this.lastIndex();
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: this.lastIndex(),
    };
    const target = targets[event.key];
    if (event.key === 'Enter') this.finish();
    if (event.key === 'Escape') this.clear();
    if (target === undefined) return;
    event.preventDefault();
    this.anchor.set(event.shiftKey && this.drillable() ? (this.anchor() ?? index) : undefined);
    this.pointAt(target);
  }

  protected clear(): void {
    this.hover.set(undefined);
    this.anchor.set(undefined);
    this.lastTap = undefined;
  }

  private finish(): void {
    const index = this.index();
    if (index === undefined || !this.drillable()) return;
    const anchor = this.anchor() ?? index;
    this.clear();
    this.drill.emit({ first: Math.min(anchor, index), last: Math.max(anchor, index) });
  }

  private xOf(index: number): number {
    const { scales, chartArea } = this.layout().chart;
    return (scales['x']?.getPixelForValue(index) ?? 0) - chartArea.left;
  }
}
