/** OpenSSL's codes for a chain that leads to no known authority. */
const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|UNABLE_TO_GET_ISSUER_CERT|UNABLE_TO_VERIFY_LEAF_SIGNATURE/;
/** What OpenSSL says when it reads a plain-text answer as a TLS record. */
const NOT_TLS = /SSL routines.*(wrong version number|packet length too long)/;

/**
 * Explains a failed TLS handshake, and returns any other error as it is. `peer` starts the sentence, and `plainScheme`
 * is the URL scheme for a port that starts without TLS.
 */
export function explainTlsError(error: unknown, peer: string, plainScheme: string): unknown {
  // Nodemailer replaces Node's code with one of its own.
  const { message = '', code = '', originalCode = code } = error as Record<string, string | undefined>;
  const explained = (text: string): Error => new Error(text, { cause: error });
  if (UNKNOWN_AUTHORITY.test(originalCode)) {
    // Newer versions of Node add advice about their own flags after a semicolon.
    const [reason] = message.split(';');
    return explained(
      `${peer}'s certificate is not trusted (${reason}). To trust a private authority, start Tidemark with its certificate's path in NODE_EXTRA_CA_CERTS.`,
    );
  }
  if (originalCode === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return explained(`${peer}'s certificate is for another host. ${message}`);
  if (NOT_TLS.test(message))
    return explained(`${peer} did not answer with TLS. Check the port, or start the URL with ${plainScheme}://.`);
  return error;
}
