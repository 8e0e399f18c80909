import type { AlertMessage } from '@tidemark/dto';
import type { Channels } from './channels';
import { htmlBody, plainBody } from './email-body';
import { explainTlsError } from './tls-errors';

function explainFailure(error: unknown): unknown {
  const { code, command, response } = error as Record<string, string | undefined>;
  // A 4xx answer is the server's own trouble, and says nothing of the password.
  if (code === 'EAUTH' && response?.startsWith('5'))
    return new Error(`The mail server refused the user or password in SMTP_URL: ${response}`, { cause: error });
  if (code === 'ETLS' && command === 'STARTTLS' && response)
    return new Error(`The mail server did not accept STARTTLS, so nothing was sent: ${response}`, { cause: error });
  return explainTlsError(error, 'The mail server', 'smtp');
}

export async function sendEmail(
  { mail }: Channels,
  to: string,
  message: AlertMessage,
  signal: AbortSignal,
): Promise<void> {
  if (!mail) throw new Error("No mail server is set up. The server's operator can name one with SMTP_URL.");
  // Loaded here, so that a server that never sends mail does not hold it in memory.
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({ url: mail.smtpUrl, disableFileAccess: true, disableUrlAccess: true });
  try {
    await transport.sendMail({
      from: mail.from,
      to: { name: '', address: to },
      subject: message.title,
      text: plainBody(message),
      html: htmlBody(message),
      // The same at each attempt, so that a mailbox can tell a repeat.
      messageId: `<${message.id}@${message.site}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      signal,
    });
  } catch (error) {
    throw explainFailure(error);
  } finally {
    transport.close();
  }
}
