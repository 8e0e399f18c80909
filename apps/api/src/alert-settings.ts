import type { Channels } from '@tidemark/alerts';
import { InputError } from '@tidemark/dto';
import { addressMatcher } from '@tidemark/enrich';

/** The URL is never repeated, since it holds a password. */
export function parseSmtpUrl(text: string): string {
  if (/^smtps?:\/\//i.test(text) && URL.canParse(text) && new URL(text).hostname) return text;
  throw new InputError(
    'SMTP_URL must look like smtp://user:password@host:587 or smtps://…:465, with the user and password percent-encoded.',
  );
}

export function parseSender(text: string): string {
  if (/^(?:[^\s@<>]+@[^\s@<>]+|[^\p{Cc}<>]*<[^\s@<>]+@[^\s@<>]+>)$/u.test(text)) return text;
  throw new InputError('MAIL_FROM must look like alerts@example.com or Tidemark <alerts@example.com>.');
}

/** Most mail servers only send in the name of whoever signed in. */
export function usualSender(smtpUrl: string, publicUrl: string | undefined): string {
  const { username, hostname } = new URL(smtpUrl);
  const user = username.replace('%40', '@').replaceAll(/%2B/gi, '+');
  const address = /^[\w.+-]+@[\w.-]+$/.test(user)
    ? user
    : `tidemark@${publicUrl ? new URL(publicUrl).hostname : hostname}`;
  return `Tidemark <${address}>`;
}

export function parsePrivateAddresses(text: string): Channels['allowsPrivate'] {
  try {
    return addressMatcher(text.split(/[\s,]+/).filter(Boolean));
  } catch (error) {
    throw new InputError(`In WEBHOOK_PRIVATE_ADDRESSES, ${(error as Error).message}`);
  }
}
