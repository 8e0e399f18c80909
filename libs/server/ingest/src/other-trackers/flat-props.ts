import { EVENT_LIMITS, type Props } from '@tidemark/dto';
import { cleanStack } from '@tidemark/enrich';

const MAX_DEPTH = 4;

function* leavesOf(value: unknown, path: string[]): Generator<[string, Props[string]]> {
  if (typeof value === 'object' && value !== null) {
    if (path.length === MAX_DEPTH) return;
    for (const [key, inner] of Object.entries(value)) yield* leavesOf(inner, [...path, key]);
  } else if (path.length > 0 && value !== undefined) {
    // The events of links come with whole URLs, whose queries may carry tokens.
    yield [path.join('.'), typeof value === 'string' ? cleanStack(value) : (value as Props[string])];
  }
}

/** Nested data as props: `{ cart: { items: 2 } }` gives `cart.items`. What does not fit costs the prop, not the event. */
export function flatProps(data: unknown): Props | undefined {
  const entries = [];
  for (const entry of leavesOf(data, [])) if (entries.push(entry) === EVENT_LIMITS.props) break;
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
