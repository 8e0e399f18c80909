/** A failed step. Its message names the cause and the remedy. */
export class SetUpError extends Error {
  name = 'SetUpError';
}

export function say(message) {
  console.error(`[set-up] ${message}`);
}
