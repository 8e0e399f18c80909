import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as documents from '@graphql-codegen/typed-document-node';
import * as types from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse, Source } from 'graphql';

const SOURCES = join(import.meta.dirname, '../src');
const SCHEMA = join(import.meta.dirname, '../../../schema.graphql');

const read = (path) => parse(new Source(readFileSync(path, 'utf8'), path));

/** TypeScript for every operation in a .graphql file. It throws if one does not fit the schema. */
export function typedOperations() {
  const files = readdirSync(SOURCES, { recursive: true }).filter((name) => name.endsWith('.graphql'));
  return codegen({
    filename: 'graphql.ts',
    schema: read(SCHEMA),
    documents: files.sort().map((name) => ({ location: join(SOURCES, name), document: read(join(SOURCES, name)) })),
    pluginMap: { types, operations, documents },
    plugins: [{ types: {} }, { operations: {} }, { documents: {} }],
    config: {
      // As strings, the operations need no GraphQL library in the browser.
      documentMode: 'string',
      scalars: { Date: 'string', DateTime: 'string' },
      defaultScalarType: 'unknown',
      avoidOptionals: { field: true },
      enumsAsTypes: true,
      onlyOperationTypes: true,
      skipTypename: true,
      useTypeImports: true,
    },
  });
}
