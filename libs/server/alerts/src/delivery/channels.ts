/** How the operator lets messages leave. */
export interface Channels {
  mail: { smtpUrl: string; from: string } | undefined;
  /** Whether a webhook may reach this address, though it is not public. */
  allowsPrivate: (address: string) => boolean;
}
