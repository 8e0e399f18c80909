import { hash, randomBytes } from 'node:crypto';

/** 192 random bits. A prefix tells the kinds apart, for the server and for secret scanners. */
export const newSecret = (prefix = ''): string => prefix + randomBytes(24).toString('base64url');

/** Enough for a random secret, which unlike a password cannot be guessed from a list. */
export const digestOf = (secret: string): string => hash('sha256', secret);
