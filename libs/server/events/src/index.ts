export * from './dictionary';
export * from './digest';
export { packBody, unpackError } from './event-body';
export * from './event-days';
export * from './events';
export * from './pending';
