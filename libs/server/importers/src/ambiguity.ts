import { InputError } from '@tidemark/dto';

/** A value that can be read in two ways. The message names the flag that settles it. */
export class AmbiguityError extends InputError {}

/** One of a file's habits, such as its decimal mark, as its values that can be read in only one way show it. */
export class Habit<Way extends string> {
  private readonly seen = new Set<Way>();

  observe(way: Way): void {
    this.seen.add(way);
  }

  get isUnknown(): boolean {
    return this.seen.size === 0;
  }

  /** Nothing while the file has shown no way, or more than one. */
  get way(): Way | undefined {
    return this.seen.size === 1 ? this.seen.values().next().value : undefined;
  }
}
