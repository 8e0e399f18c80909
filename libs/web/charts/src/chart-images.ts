import { inject, Injectable } from '@angular/core';
import { download, ViewCaption } from '@tidemark/ui';
import { ChartTheme } from './chart-theme';

export interface LegendKey {
  label: string;
  /** A colour token. */
  color: string;
  opacity?: number;
  /** It explains a mark on a series, and is no series itself. */
  isMark?: boolean;
  shape?: 'line' | 'dashes' | 'box';
}

const SCALE = 2;
const MARGIN = 24;
const LINE_HEIGHT = 22;
const MIN_WIDTH = 480;

/** Saves charts as pictures that stand alone: on the card's colour, with their heading, scope and legend. */
@Injectable({ providedIn: 'root' })
export class ChartImages {
  private readonly look = inject(ChartTheme).look;
  private readonly caption = inject(ViewCaption).text;

  save(chart: HTMLCanvasElement, heading: string, keys: readonly LegendKey[]): void {
    const { color, fontFamily } = this.look();
    const [width, height] = chart.isConnected
      ? [chart.clientWidth, chart.clientHeight]
      : [chart.width / SCALE, chart.height / SCALE];
    const top = MARGIN + 2.5 * LINE_HEIGHT;
    const pictureWidth = Math.max(width, MIN_WIDTH) + 2 * MARGIN;
    const picture = Object.assign(document.createElement('canvas'), {
      width: SCALE * pictureWidth,
      height: SCALE * (top + height + (keys.length + 0.5) * LINE_HEIGHT + MARGIN),
    });
    const pen = picture.getContext('2d');
    if (!pen) return;
    const write = (text: string, x: number, y: number, font: string, token: string): void => {
      Object.assign(pen, { font: `${font} ${fontFamily}`, fillStyle: color(token), textBaseline: 'top' });
      pen.fillText(text, x, y, pictureWidth - MARGIN - x);
    };

    pen.fillStyle = color('surface');
    pen.fillRect(0, 0, picture.width, picture.height);
    pen.scale(SCALE, SCALE);
    write(heading, MARGIN, MARGIN, '600 16px', 'text');
    write(this.caption(), MARGIN, MARGIN + LINE_HEIGHT, '12px', 'muted');
    pen.drawImage(chart, (pictureWidth - width) / 2, top, width, height);
    keys.forEach((key, index) => {
      const y = top + height + (index + 0.5) * LINE_HEIGHT;
      pen.fillStyle = color(key.color, key.opacity);
      pen.fillRect(MARGIN, y, 12, 12);
      write(key.label, MARGIN + 20, y, '12px', 'text');
    });
    picture.toBlob((file) => {
      if (file) download(file, `${heading} ${this.caption()}`, 'png');
    });
  }
}
