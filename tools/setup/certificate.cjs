const { execFileSync } = require('node:child_process');
const { join } = require('node:path');

/** Writes a self-signed certificate for localhost, and returns the paths of it and its key. */
function makeCertificate(folder, name) {
  const [cert, key] = ['cert', 'key'].map((part) => join(folder, `${name}-${part}.pem`));
  const subject = ['-subj', `/CN=${name}`, '-addext', 'subjectAltName=DNS:localhost'];
  const kind = ['-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '2'];
  execFileSync('openssl', ['req', ...kind, ...subject, '-out', cert, '-keyout', key], { stdio: 'pipe' });
  return { cert, key };
}

module.exports = { makeCertificate };
