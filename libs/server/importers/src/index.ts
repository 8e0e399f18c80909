export { openEventFile } from './open-event-file';
export { checkReadOptions, DATE_ORDERS, DECIMAL_MARKS, type ReadOptions } from './read-options';
export type { EventFile, ReadContext, Reading } from './types';
