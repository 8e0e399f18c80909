import 'reflect-metadata';

export { createSchema } from './schema';
export { createApi } from './server';
export type { Services } from './context';
export { errorReference } from './errors';
