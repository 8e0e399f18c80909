import { createSchema } from '@tidemark/graphql';
import { lexicographicSortSchema, printSchema } from 'graphql';

console.log(`# Emitted by \`npm run schema\`. Do not edit.\n\n${printSchema(lexicographicSortSchema(createSchema()))}`);
