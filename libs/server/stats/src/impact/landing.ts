import { MEASURES, THRESHOLDS } from '@tidemark/dto';
import { NO_TEXT } from '@tidemark/events';
import { indexOfDimension } from '../sessions/dimensions';
import { scaleOf } from '../sessions/scale';
import { ERROR, FIELD, type Hit, PAGEVIEW, PERFORMANCE, type Session } from '../sessions/session';

/** Ratings are indices of RATINGS, or this. */
export const UNRATED = -1;
export const GOOD = 0;

const ENTRY_PAGE = indexOfDimension('ENTRY_PAGE');
const DEVICE = indexOfDimension('DEVICE');

const EDGES = MEASURES.map((measure) => ({
  good: Math.round(THRESHOLDS[measure].good * scaleOf(measure)),
  poor: Math.round(THRESHOLDS[measure].poor * scaleOf(measure)),
}));

/** What a session met on its landing page. One object serves a whole scan. */
export class Landing {
  page = NO_TEXT;
  device = NO_TEXT;
  /** For each of MEASURES. */
  readonly ratings = MEASURES.map(() => UNRATED);
  /** The id of the latest message and stack, by error group. */
  readonly errors = new Map<number, number>();

  read({ dimensions, hits }: Session): void {
    this.page = dimensions[ENTRY_PAGE] ?? NO_TEXT;
    this.device = dimensions[DEVICE] ?? NO_TEXT;
    for (let measure = 0; measure < EDGES.length; measure++) this.ratings[measure] = UNRATED;
    if (this.errors.size > 0) this.errors.clear();

    let pageviews = 0;
    for (const hit of hits) {
      if (hit.type === PAGEVIEW) pageviews++;
      else if (hit.type === PERFORMANCE && hit.page === this.page) this.rate(hit);
      else if (hit.type === ERROR && pageviews < 2) {
        this.errors.set(hit.fields[FIELD.errorGroup] ?? NO_TEXT, hit.fields[FIELD.errorDetail] ?? NO_TEXT);
      }
    }
  }

  private rate({ fields }: Hit): void {
    for (let measure = 0; measure < EDGES.length; measure++) {
      const value = fields[measure];
      const edges = EDGES[measure];
      if (value === undefined || !edges || this.ratings[measure] !== UNRATED) continue;
      this.ratings[measure] = Number(value > edges.good) + Number(value > edges.poor);
    }
  }
}
