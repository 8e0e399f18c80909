import { InputError } from '@tidemark/dto';
import type { Notes } from '../notes';
import type { Position } from '../types';

export interface Unpacking {
  notes: Notes;
  /** Kept up to date as the file is read. */
  position: Position;
  maxBytes: number;
  /** Takes the `event_data.csv` of Umami's zip file, before the events are read. */
  onEventData(csv: AsyncIterable<Buffer>): Promise<void>;
}

export class TooLargeError extends InputError {}

export function checkSize(bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  const megabytes = (maxBytes / 2 ** 20).toLocaleString('en-US');
  throw new TooLargeError(`The file is over ${megabytes} MB when unpacked. Use "tidemark import", which has no limit.`);
}
