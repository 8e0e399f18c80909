import { decompress } from './input/decompress';
import { TooLargeError } from './input/unpacking';
import { Notes } from './notes';

/** Whether a file's content is over this size. Throws an InputError if it cannot be unpacked. */
export async function unpacksToMoreThan(maxBytes: number, bytes: AsyncIterable<Buffer>): Promise<boolean> {
  let total = 0;
  const count = async (content: AsyncIterable<Buffer>): Promise<void> => {
    for await (const chunk of content) if ((total += chunk.length) > maxBytes) return;
  };
  // The reader's own limit is out of the way here, but still bounds what lies between two layers of packing.
  const unpacking = { notes: new Notes(), position: { read: 0, characters: 0 }, maxBytes: 2 * maxBytes };
  try {
    await count(decompress(bytes, { ...unpacking, onEventData: count }));
  } catch (error) {
    if (error instanceof TooLargeError) return true;
    throw error;
  }
  return total > maxBytes;
}
