import { effect, inject, Injectable, signal } from '@angular/core';
import type { StepInput } from '@tidemark/dto';

/** The one thing that a page is about, named as the API's arguments are. */
export interface Subject {
  goal?: StepInput;
  steps?: StepInput[];
  page?: string;
  event?: string;
  errorGroup?: string;
}

@Injectable({ providedIn: 'root' })
export class Focus {
  readonly subject = signal<Subject>({});
}

/** Tells the shell what the calling page is about, for as long as it is open. */
export function focusOn(subject: () => Subject): void {
  const focus = inject(Focus);
  effect((onCleanup) => {
    focus.subject.set(subject());
    onCleanup(() => focus.subject.set({}));
  });
}
