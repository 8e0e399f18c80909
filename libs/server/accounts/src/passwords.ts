import { InputError, PASSWORD_LIMITS } from '@tidemark/dto';
import bcrypt from 'bcrypt';

const COST = 12;

/** Well formed and of the right cost, but of no password. Checking against it takes as long as a real check. */
const DECOY = `$2b$${COST}$${'.'.repeat(53)}`;

/** Keyboards spell the same accent in different ways. */
const normalize = (password: string): string => password.normalize('NFC');

/** bcrypt ignores the rest of a longer one. */
const fitsBcrypt = (password: string): boolean => Buffer.byteLength(password) <= PASSWORD_LIMITS.maxBytes;

export function hashPassword(typed: string): Promise<string> {
  const password = normalize(typed);
  const { minCharacters, maxBytes } = PASSWORD_LIMITS;
  if (!fitsBcrypt(password)) {
    throw new InputError(`A password has at most ${maxBytes} bytes; an accent or emoji takes several.`, 'password');
  }
  if (Array.from(password).length < minCharacters) {
    throw new InputError(`A password needs at least ${minCharacters} characters.`, 'password');
  }
  return bcrypt.hash(password, COST);
}

export async function isPasswordOf(hash: string | undefined, typed: string): Promise<boolean> {
  const password = normalize(typed);
  return (await bcrypt.compare(password, hash || DECOY)) && fitsBcrypt(password);
}
