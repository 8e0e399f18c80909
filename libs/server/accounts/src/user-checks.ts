import { InputError } from '@tidemark/dto';

const MAX_NAME_CHARACTERS = 100;

/** One bare address, without the brackets and commas that come along when it is copied from a mail program. */
const ADDRESS = /^[^\s\p{Cc}@<>,;:]+@[^\s\p{Cc}@<>,;:]+$/u;

export const normalizeEmail = (email: string): string => email.trim().normalize('NFC').toLowerCase();

export function checkEmail(typed: string): string {
  const email = normalizeEmail(typed);
  if (email.length <= 254 && email.isWellFormed() && ADDRESS.test(email)) return email;
  throw new InputError(
    `${JSON.stringify(typed.slice(0, 80))} is not an email address, such as ada@example.com.`,
    'email',
  );
}

function tidyName(typed: string): string {
  const name = typed
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toWellFormed();
  if (name.length <= MAX_NAME_CHARACTERS) return name;
  throw new InputError(`A name has at most ${MAX_NAME_CHARACTERS} characters.`, 'name');
}

export function checkName(typed: string): string {
  const name = tidyName(typed);
  if (name) return name;
  throw new InputError('Give it a name.', 'name');
}

export const displayNameOf = (email: string, typed?: string | null): string =>
  tidyName(typed ?? '') || email.slice(0, email.indexOf('@'));
