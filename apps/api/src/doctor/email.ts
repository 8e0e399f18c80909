import { verifyMailServer } from '@tidemark/alerts';
import type { Settings } from '../settings';
import { failed, type Finding, ok, skipped } from './finding';

export async function checkEmail({ channels: { mail } }: Settings): Promise<Finding[]> {
  if (!mail) return [skipped('SMTP_URL is not set, so alerts cannot be sent by email.')];
  const { host, username } = new URL(mail.smtpUrl);
  try {
    await verifyMailServer(mail.smtpUrl);
    return [ok(`${host} accepts the connection${username ? ' and the password' : ''}. No email was sent.`)];
  } catch (error) {
    return [failed(`The mail server at ${host} cannot be used (${(error as Error).message}). Check SMTP_URL.`)];
  }
}
