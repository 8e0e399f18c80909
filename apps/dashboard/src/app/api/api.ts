import { Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import type { TypedDocumentString } from '../../generated/graphql';
import { SHARE_LINK } from './share-link';

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

interface Reply<Result> {
  data?: Result | null;
  errors?: { message: string; extensions?: { code?: string; field?: string } }[];
}

/** Its message is fit to show. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly code?: string,
    /** The invalid argument. */
    readonly field?: string,
  ) {
    super(message);
  }
}

@Injectable({ providedIn: 'root' })
export class Api {
  /** Emits when the server knows of no sign-in. */
  readonly unauthenticated = new Subject<void>();

  private clockError = 0;

  /** The time now by the server's clock. The browser's may be wrong, and would then hide the latest figures. */
  serverTime(): number {
    return Date.now() - this.clockError;
  }

  async ask<Result, Variables>(
    operation: Operation<Result, Variables>,
    variables: NoInfer<Variables>,
    abort?: AbortSignal,
  ): Promise<Result> {
    const response = await fetch('graphql', {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(SHARE_LINK && { authorization: `Bearer ${SHARE_LINK.token}` }),
      },
      body: JSON.stringify({ query: operation.toString(), variables }),
      signal: abort,
    }).catch(() => {
      throw new ApiError('The server cannot be reached.');
    });
    this.clockError = Date.now() - Date.parse(response.headers.get('date') ?? '') || 0;
    // A proxy answers for a server that is away, and not in JSON.
    const { data, errors: [error] = [] } = (await response.json().catch(() => ({}))) as Reply<Result>;
    if (error?.extensions?.code === 'UNAUTHENTICATED') this.unauthenticated.next();
    if (error) throw new ApiError(error.message, error.extensions?.code, error.extensions?.field);
    if (!data) throw new ApiError(`The server gave no answer (status ${response.status}).`);
    return data;
  }
}
