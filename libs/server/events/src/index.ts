export * from './append';
export * from './change';
export * from './dictionary';
export * from './digest';
export { packBody, unpackError } from './event-body';
export * from './event-days';
export type { ClientInfo, StoredEvent } from './event-row';
export * from './pending';
export * from './read';
