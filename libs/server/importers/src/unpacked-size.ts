import { decompress } from './input/decompress';
import { Notes } from './notes';

/** Whether a file's content is over this size. Throws an InputError if it cannot be unpacked. */
export async function unpacksToMoreThan(mostBytes: number, bytes: AsyncIterable<Buffer>): Promise<boolean> {
  // The reader's own limit is out of the way here, but still bounds what lies between two layers of packing.
  const unpacking = { notes: new Notes(), position: { read: 0, characters: 0 }, maxBytes: 2 * mostBytes };
  let total = 0;
  for await (const chunk of decompress(bytes, unpacking)) if ((total += chunk.length) > mostBytes) return true;
  return false;
}
