/** `failed` means that data or service is at risk now, and `warning` that something should be improved. */
export type Status = 'ok' | 'warning' | 'failed' | 'skipped';

export interface Finding {
  status: Status;
  message: string;
}

const withStatus =
  (status: Status) =>
  (message: string): Finding => ({ status, message });

export const ok = withStatus('ok');
export const warning = withStatus('warning');
export const failed = withStatus('failed');
export const skipped = withStatus('skipped');
