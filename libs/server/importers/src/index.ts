export { openEventFile } from './open-event-file';
export type { EventFile, ReadContext, Reading } from './types';
