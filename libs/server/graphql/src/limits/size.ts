import { InputError } from '@tidemark/dto';
import type { Request, RequestHandler } from 'express';
import { type DocumentNode, type FragmentDefinitionNode, Kind, parse, type SelectionSetNode } from 'graphql';
import { LRUCache } from 'lru-cache';

export const MAX_BODY_BYTES = 256 * 1024;
export const MAX_TOKENS = 20_000;

const MAX = {
  definitions: 100,
  depth: 20,
  aliases: 300,
  selections: 3000,
  /** Validation compares each pair of fields that have the same place in the result. */
  repeats: 50,
  /** The parser and the validator recurse into brackets. */
  brackets: 100,
};

const tooBig = (most: number, what: string): InputError =>
  new InputError(`A request may have at most ${most.toLocaleString('en-US')} ${what}. Split it into several.`);

/** Counts with every fragment written out. It stops at the first limit, so fragments that multiply cost nothing. */
function checkDocument({ definitions }: DocumentNode): void {
  if (definitions.length > MAX.definitions) throw tooBig(MAX.definitions, 'operations and fragments');
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const node of definitions) if (node.kind === Kind.FRAGMENT_DEFINITION) fragments.set(node.name.value, node);
  const visited = new Set<SelectionSetNode>();
  const open = new Set<SelectionSetNode>();
  const repeats = new Map<string, number>();
  let [aliases, selections] = [0, 0];

  function walk(set: SelectionSetNode | undefined, path: string, depth: number): void {
    // A fragment that spreads itself is for validation to refuse.
    if (!set || open.has(set)) return;
    if (depth > MAX.depth || open.size > MAX.brackets) throw tooBig(MAX.depth, 'levels of nesting');
    visited.add(set);
    open.add(set);
    for (const node of set.selections) {
      if (++selections > MAX.selections) throw tooBig(MAX.selections, 'fields');
      if (node.kind === Kind.FRAGMENT_SPREAD) walk(fragments.get(node.name.value)?.selectionSet, path, depth);
      else if (node.kind === Kind.INLINE_FRAGMENT) walk(node.selectionSet, path, depth);
      else {
        if (node.alias && ++aliases > MAX.aliases) throw tooBig(MAX.aliases, 'aliases');
        const place = `${path}.${(node.alias ?? node.name).value}`;
        const count = (repeats.get(place) ?? 0) + 1;
        if (count > MAX.repeats) throw tooBig(MAX.repeats, 'repeats of one field');
        repeats.set(place, count);
        walk(node.selectionSet, place, depth + 1);
      }
    }
    open.delete(set);
  }

  // Fragments that nothing uses are validated too.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION] as const) {
    definitions.forEach((node, index) => {
      if (node.kind === kind && !visited.has(node.selectionSet)) walk(node.selectionSet, String(index), 1);
    });
  }
}

/** Why a query is too big, if it is. Errors of other kinds are left for Apollo to report. */
function excessOf(query: string): string | undefined {
  try {
    checkDocument(parse(query, { noLocation: true, maxLexicalTokens: MAX_TOKENS }));
  } catch (error) {
    if (error instanceof InputError) return error.message;
    if (error instanceof RangeError) return tooBig(MAX.depth, 'levels of nesting').message;
    if (String(error).includes(`${MAX_TOKENS} tokens`)) return tooBig(MAX_TOKENS, 'words and signs').message;
  }
  return undefined;
}

function queryOf(request: Request): unknown {
  return request.method === 'GET' ? request.query.query : (request.body as { query?: unknown } | undefined)?.query;
}

/** Runs before validation, whose time grows with the square of a query's size. */
export function limitSize(): RequestHandler {
  const passed = new LRUCache<string, true>({ maxSize: 1_000_000, sizeCalculation: (_, query) => query.length + 100 });
  return (request, response, next): void => {
    const query = queryOf(request);
    if (typeof query !== 'string' || passed.get(query)) return next();
    const message = excessOf(query);
    if (message)
      return void response.status(400).json({ errors: [{ message, extensions: { code: 'BAD_USER_INPUT' } }] });
    passed.set(query, true);
    next();
  };
}
