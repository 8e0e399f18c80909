import { EVENT_LIMITS } from '@tidemark/dto';
import { createHash } from 'node:crypto';
import { cleanStack } from './clean-stack';
import { topFrame } from './stack-frames';

const URL_IN_TEXT = /\bhttps?:\/\/[^\s"'<>)]+/g;
const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const EMAIL = /(?<![\w.+-])[\w.+-]+@[\w-]+\.[\w.-]+/g;
/** React's production builds tell their errors apart by number alone. */
const NUMBER = /(?<![a-z\d]|React error #)-?\d+(?:[.,:]\d+)*/gi;
const SCRIPT_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|wasm|css)$/;
/** Rollup, Vite and esbuild end a name with eight characters of base 64 or 32. */
const SHORT_HASH = /(?<=^|[.-])[\w-]{8}(?=(?:\.chunk|\.min)?\.\w+$)/;
const MINIFIED_LENGTH = 2;

/** Tells `9f3ab2c1` and `x7Kp2mQz` from `Float32Array` and `NG0100`. */
function isId(word: string): boolean {
  if (/^[\da-f]{8,}$/i.test(word)) return true;
  if (!/\d/.test(word)) return false;
  if (/^[\da-f]+$|\d{6}/.test(word)) return true;
  const pieces = word.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g)?.length ?? 0;
  return pieces >= 4 && word.length < pieces * 3;
}

function maskValues(text: string): string {
  return text
    .replace(UUID, '*')
    .replace(/[a-z\d]{6,}/gi, (word) => (isId(word) ? '*' : word))
    .replace(NUMBER, '*');
}

function maskBundleHash(path: string): string {
  if (!SCRIPT_FILE.test(path)) return path;
  const nameAt = path.lastIndexOf('/') + 1;
  const name = path.slice(nameAt).replace(SHORT_HASH, (part) => (/^[A-Z]?[a-z_-]+$/.test(part) ? part : '*'));
  return path.slice(0, nameAt) + name;
}

function normalizeMessage(message: string): string {
  const text = cleanStack(message)
    .trim()
    .replace(/^Uncaught (?:\(in promise\) )?/, '')
    .replace(URL_IN_TEXT, maskBundleHash)
    .replace(EMAIL, '*');
  return maskValues(text).replace(/\s+/g, ' ');
}

function normalizeFile(file: string): string {
  const path = file.replace(/^[a-z-]+:\/\/[^/]*/, '');
  // An inline script's file is the page, and one template serves many pages.
  return SCRIPT_FILE.test(path) ? maskValues(maskBundleHash(path)) : '';
}

/** The bare name: engines decorate it differently, and a minifier picks another in each build. */
function normalizeFunction(name = ''): string {
  const bare =
    name
      .replace(/\[as .*|\(.*|<anonymous>.*|\/<.*|^(?:global|module) code$/, '')
      .match(/[\w$]+/g)
      ?.at(-1) ?? '';
  return bare.length > MINIFIED_LENGTH && bare !== 'Object' && bare !== 'async' ? bare : '';
}

/** The same for every occurrence of one bug. Lines and columns are left out, since each release moves them. */
export function fingerprintError(error: { message: string; stack?: string }): string {
  const message = normalizeMessage(error.message.slice(0, EVENT_LIMITS.message));
  const frame = error.stack ? topFrame(cleanStack(error.stack.slice(0, EVENT_LIMITS.stack))) : undefined;
  const parts = [message, normalizeFile(frame?.file ?? ''), normalizeFunction(frame?.function)];
  return createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 16);
}
