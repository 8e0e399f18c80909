import { Injectable, signal } from '@angular/core';

/** What the figures on the page are of, such as a site and a range. Saved files and pictures carry it. */
@Injectable({ providedIn: 'root' })
export class ViewCaption {
  readonly text = signal('');
}
