import type { EventBody } from '@tidemark/dto';

export type Call = [method: 'track' | 'captureError', subject: unknown, props?: unknown];

/** `window.tidemark`: the page's own stub until the tracker starts, and the tracker from then on. */
export interface Tidemark {
  track?: (name: unknown, props?: unknown) => void;
  captureError?: (error: unknown) => void;
  /** The calls that the stub took. */
  q?: Call[];
  /** How the vitals part hands in its sample. It also marks a tracker that has started. */
  sample?: (body: EventBody) => void;
  measuring?: boolean;
}

declare global {
  interface Window {
    tidemark?: Tidemark;
  }
  interface Document {
    prerendering?: boolean;
  }
  interface Navigator {
    readonly globalPrivacyControl?: boolean;
  }
}
