export { CopyCounter } from './logs/copy-counter';
export { openEventFile } from './open-event-file';
export { checkReadOptions, DATE_ORDERS, DECIMAL_MARKS, type ReadOptions } from './read-options';
export type { Position, ReadContext, Reading } from './types';
export { unpacksToMoreThan } from './unpacked-size';
