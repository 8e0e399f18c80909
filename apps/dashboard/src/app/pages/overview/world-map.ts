import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { ChartImages, ChartTheme } from '@tidemark/charts';
import { numbers } from '@tidemark/ui';
import { OUTLINES, WORLD } from '../../../generated/world';
import { nameOf } from '../../reports/dimensions';
import type { Breakdown } from '../../reports/top-rows';
import { View } from '../../view/view';

const PALEST = 0.2;

/** Countries shaded by their sessions. The list beside it offers the same by keyboard. */
@Component({
  selector: 'tm-world-map',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './world-map.html',
  styleUrl: './world-map.css',
  host: {
    '(pointermove)': 'point($event)',
    '(pointerleave)': 'pointer.set(undefined)',
    '(click)': 'filterBy($event)',
  },
})
export class WorldMap {
  readonly countries = input.required<Breakdown | undefined>();

  private readonly view = inject(View);
  private readonly images = inject(ChartImages);
  private readonly look = inject(ChartTheme).look;

  protected readonly viewBox = `0 0 ${WORLD.width} ${WORLD.height}`;
  protected readonly pointer = signal<{ code: string; x: number; y: number; along: number } | undefined>(undefined);

  private readonly sessions = computed(
    () =>
      new Map(
        this.countries()?.rows.flatMap(({ value, totals }) => (value ? [[value, totals.sessions] as const] : [])),
      ),
  );
  private readonly most = computed(() => Math.max(0, ...this.sessions().values()));
  protected readonly top = computed(() => (this.most() ? numbers.full(this.most(), 'count') : ''));
  protected readonly shapes = computed(() =>
    Object.entries(OUTLINES).map(([code, outline]) => {
      const sessions = this.sessions().get(code);
      // The root keeps one large country from washing out all the others.
      return { code, outline, shade: sessions && PALEST + (1 - PALEST) * Math.sqrt(sessions / this.most()) };
    }),
  );
  protected readonly summary = computed(() => {
    const leaders = [...this.sessions().keys()]
      .slice(0, 3)
      .map((code) => `${nameOf('COUNTRY', code)}: ${this.amountOf(code)}`);
    return `Map of sessions by country. ${leaders.join('. ') || 'No country is known'}.`;
  });
  protected readonly reading = computed(() => {
    const pointer = this.pointer();
    return pointer && { ...pointer, name: nameOf('COUNTRY', pointer.code), amount: this.amountOf(pointer.code) };
  });

  savePicture(): void {
    const { color } = this.look();
    const canvas = Object.assign(document.createElement('canvas'), WORLD);
    const pen = canvas.getContext('2d');
    if (!pen) return;
    pen.strokeStyle = color('surface');
    for (const { outline, shade } of this.shapes()) {
      const path = new Path2D(outline);
      pen.fillStyle = shade ? color('series-1', shade) : color('line');
      pen.fill(path);
      pen.stroke(path);
    }
    const keys = [
      { label: this.top(), color: 'series-1' },
      { label: '1', color: 'series-1', opacity: PALEST },
    ];
    this.images.save(canvas, 'Sessions by country', this.most() ? keys : []);
  }

  protected point({ target, currentTarget, clientX, clientY }: PointerEvent): void {
    const code = (target as SVGElement).dataset['code'];
    const { left, top, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    this.pointer.set(code ? { code, x: clientX - left, y: clientY - top, along: (clientX - left) / width } : undefined);
  }

  protected filterBy({ target }: MouseEvent): void {
    const code = (target as SVGElement).dataset['code'];
    if (code && this.sessions().has(code)) this.view.filterBy('COUNTRY', code);
  }

  private amountOf(code: string): string {
    const sessions = this.sessions().get(code);
    if (!sessions) return 'No sessions';
    const share = numbers.share(sessions / (this.countries()?.totals.sessions ?? sessions));
    return `${numbers.full(sessions, 'count')} ${sessions === 1 ? 'session' : 'sessions'}, ${share} of total`;
  }
}
