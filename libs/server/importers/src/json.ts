import { InputError } from '@tidemark/dto';
import { printable } from './quote';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseObject(text: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not valid JSON: ${printable((error as SyntaxError).message)}`);
  }
  if (!isObject(value)) throw new InputError('not a JSON object');
  return value;
}

export function tryObject(text: string): JsonObject | undefined {
  try {
    return text.startsWith('{') ? parseObject(text) : undefined;
  } catch {
    return undefined;
  }
}

/** A test of whether a line is a JSON object of some shape. */
export function isObjectThat(hasShape: (object: JsonObject) => boolean): (text: string) => boolean {
  return (text) => {
    const object = tryObject(text);
    return object !== undefined && hasShape(object);
  };
}
