import { explain, guard, listen } from './guard';
import { cut, MAX_LABEL, MAX_MESSAGE, MAX_STACK } from './limits';
import { record } from './record';
import { settings } from './settings';

type Thrown = Partial<Error> | null | undefined;

const MAX_REPEATS = 3;
const MAX_PER_PAGE = 20;

let sent: string[] = [];

export const forgetErrors = (): void => {
  sent = [];
};

/** Undefined for what JSON cannot hold, such as a cycle or a symbol. */
const toJson = guard(JSON.stringify);

const capture = (error: Thrown, place = ''): void => {
  const stack = cut(error?.stack || place, MAX_STACK);
  const message = cut(
    error?.message || error?.stack
      ? `${error.name || 'Error'}: ${error.message ?? ''}`
      : `Thrown: ${toJson(error) ?? typeof error}`,
    MAX_MESSAGE,
  );
  // An extension deeper in the stack has only wrapped the page's own broken code.
  if (/-(extension|masked-url):/.test(stack.split(/http\S+:\d/)[0] as string)) {
    explain('extension error');
    return;
  }
  const signature = message + stack;
  if (sent[MAX_PER_PAGE - 1] || sent.filter((other) => other === signature)[MAX_REPEATS - 1]) {
    explain('too many errors');
    return;
  }
  sent.push(signature);
  record({
    type: 'error',
    message,
    stack: stack || undefined,
    release: settings.release ? cut(settings.release, MAX_LABEL) : undefined,
  });
};

export const captureError = guard((error: unknown) => capture(error as Thrown));

export const watchErrors = (): void => {
  // Of another origin's script, the browser gives "Script error." and nothing else.
  listen('error', (event) =>
    capture((event.error as Thrown) ?? event, event.filename && `@${event.filename}:${event.lineno}:${event.colno}`),
  );
  listen('unhandledrejection', (event) => captureError(event.reason));
};
