import { signal } from '@angular/core';
import { messageOf } from '@tidemark/ui';
import { ApiError } from './api';

/** Sends a native form, once at a time, and keeps the reason for a refusal beside the invalid field. */
export class Submission {
  readonly busy = signal(false);

  private readonly refusal = signal<{ message: string; field?: string } | undefined>(undefined);

  /** `send` gets a function that reads a field by its name. */
  constructor(private readonly send: (valueOf: (name: string) => string) => Promise<unknown>) {}

  /** Without a field, the problem that belongs to none of the form's. */
  problem(field?: string): string | undefined {
    const refusal = this.refusal();
    return refusal?.field === field ? refusal?.message : undefined;
  }

  submit(event: Event): void {
    event.preventDefault();
    if (!this.busy()) void this.run(event.target as HTMLFormElement);
  }

  private async run(form: HTMLFormElement): Promise<void> {
    const values = new FormData(form);
    this.busy.set(true);
    this.refusal.set(undefined);
    try {
      await this.send((name) => (values.get(name) as string | null) ?? '');
    } catch (error) {
      const input = error instanceof ApiError && form.elements.namedItem(error.field ?? '');
      const culprit = input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement ? input : undefined;
      this.refusal.set({ message: messageOf(error), field: culprit?.name });
      culprit?.focus();
    }
    this.busy.set(false);
  }
}
