import 'reflect-metadata';

export { createSchema } from './schema';
export { createApi } from './server';
export type { Context, Services } from './context';
export { DATABASE_AWAY, errorReference } from './errors';
