import { inject, Injectable, signal } from '@angular/core';
import { messageOf, numbers } from '@tidemark/ui';
import { PastImportsDocument, UploadLimitDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api, ApiError } from '../../api/api';
import { sendFile } from './send-file';

const POLL_MS = 1000;
const LATEST_IMPORTS = 20;

export const megabytes = (bytes: number): string => `${numbers.full(Math.ceil(bytes / 2 ** 20), 'count')} MB`;

/** A file that the server does not have yet. */
export class Upload {
  /** Undefined while it waits for its turn. */
  readonly shareSent = signal<number | undefined>(undefined);
  readonly refusal = signal('');
  readonly cancel = new AbortController();

  constructor(
    readonly file: File,
    readonly site: string,
  ) {}
}

/** Sends files one after another. It outlives the page, so that one can look at reports meanwhile. */
@Injectable({ providedIn: 'root' })
export class Uploads {
  readonly list = signal<readonly Upload[]>([]);
  /** Rises whenever an upload's import begins or ends. */
  readonly changes = signal(0);

  private readonly api = inject(Api);
  private readonly account = inject(Account);
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    addEventListener('beforeunload', (event) => {
      if (this.list().some(({ refusal }) => !refusal())) event.preventDefault();
    });
  }

  add(upload: Upload, options: Record<string, string>): void {
    this.list.update((list) => [...list, upload]);
    // Past imports show a failure to follow an import, and the next file should still have its turn.
    this.queue = this.queue.then(() => this.run(upload, options)).catch(() => undefined);
  }

  remove(upload: Upload): void {
    upload.cancel.abort();
    this.list.update((list) => list.filter((other) => other !== upload));
  }

  private async run(upload: Upload, options: Record<string, string>): Promise<void> {
    const id = await this.send(upload, options).catch((error: unknown) => {
      if (error instanceof ApiError && error.code === 'UNAUTHENTICATED') this.api.unauthenticated.next();
      upload.refusal.set(messageOf(error));
    });
    if (!id) return;
    this.remove(upload);
    this.changes.update((count) => count + 1);
    while (await this.isRunning(upload.site, id)) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    this.changes.update((count) => count + 1);
    await this.account.refresh();
  }

  private async send({ file, site, shareSent, cancel }: Upload, options: Record<string, string>): Promise<string> {
    // A browser sends the whole body before it looks at a refusal.
    const { uploadLimit } = await this.api.ask(UploadLimitDocument, {});
    if (file.size > uploadLimit) {
      const over = `It is too large: an upload may hold ${megabytes(uploadLimit)}`;
      throw new ApiError(`${over}. Use "tidemark import", which has no limit.`);
    }
    shareSent.set(0);
    return sendFile(file, { ...options, site }, (share) => shareSent.set(share), cancel.signal);
  }

  private async isRunning(site: string, id: string): Promise<boolean> {
    const { imports } = await this.api.ask(PastImportsDocument, { site, limit: LATEST_IMPORTS });
    return imports.some((past) => past.id === id && past.state === 'RUNNING');
  }
}
