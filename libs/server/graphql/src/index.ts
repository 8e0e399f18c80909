import 'reflect-metadata';

export { createSchema } from './schema';
export { createApi } from './server';
export { authorize } from './authorize';
export type { Context, Services } from './context';
export { DATABASE_AWAY, errorReference, refusalStatus } from './errors';
