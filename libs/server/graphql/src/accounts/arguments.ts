import { InputError } from '@tidemark/dto';
import { Arg } from 'type-graphql';

type Decorator = ReturnType<typeof Arg>;

export const OfSite = (): Decorator => Arg('site', () => String, { description: "The site's domain." });

export const OfUser = (): Decorator => Arg('email', () => String, { description: "The user's email address." });

export const NewPassword = (): Decorator =>
  Arg('password', () => String, { description: 'At least 10 characters, and at most 72 bytes.' });

export const CurrentPassword = (): Decorator =>
  Arg('currentPassword', () => String, { description: "The caller's password, to show that it is them." });

export function numberOf(id: string): number {
  if (/^\d{1,15}$/.test(id)) return Number(id);
  throw new InputError('That is not an id that Tidemark gave out.', 'id');
}
