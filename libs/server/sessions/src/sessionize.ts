import { EVENT_TYPES, type EventType, type SiteDto } from '@tidemark/dto';
import type { StoredEvent } from '@tidemark/events';
import {
  compareEvents,
  type Dimension,
  DIMENSION_REGISTRY,
  DIMENSIONS,
  type EventFacts,
  type EventOrder,
  type Hit,
  NUMBER_FIELDS,
  type ReadText,
  type Session,
  SESSION_GAP_MS,
  TEXT_FIELDS,
  type TextField,
} from '@tidemark/query';
import { factsReader } from './event-facts';

type Readers<Name> = (readonly [Name, ReadText])[];

function dimensionsFrom(source: 'eachEvent' | 'firstEvent' | 'firstPageview'): Readers<Dimension> {
  return DIMENSIONS.flatMap((name) => {
    const definition = DIMENSION_REGISTRY[name];
    const from = definition.level === 'event' ? 'eachEvent' : definition.from;
    return from === source && 'read' in definition ? [[name, definition.read] as const] : [];
  });
}

const OF_FIRST_EVENT = dimensionsFrom('firstEvent');
const OF_FIRST_PAGEVIEW = dimensionsFrom('firstPageview');

const byType = <Value>(valueOf: (type: EventType) => Value): Record<EventType, Value> =>
  Object.fromEntries(EVENT_TYPES.map((type) => [type, valueOf(type)])) as Record<EventType, Value>;

const TEXTS = byType((type): Readers<Dimension | TextField> => {
  const fields = Object.entries(TEXT_FIELDS).filter(([, field]) => field.type === type);
  return [...dimensionsFrom('eachEvent'), ...fields.map(([name, { read }]) => [name as TextField, read] as const)];
});
const NUMBERS = byType((type) => [...NUMBER_FIELDS].filter(([, field]) => field.type === type));

function orderOf({ at, page, body, idHigh, idLow }: StoredEvent): EventOrder {
  return {
    at,
    isPageview: body.type === 'pageview',
    page,
    name: body.type === 'custom' ? body.name : '',
    idHigh,
    idLow,
  };
}

const inOrder = (a: StoredEvent, b: StoredEvent): number => a.at - b.at || compareEvents(orderOf(a), orderOf(b));

function hitOf(event: StoredEvent, facts: EventFacts, withId: boolean): Hit {
  const { body } = event;
  const texts: Hit['texts'] = {};
  for (const [name, read] of TEXTS[body.type]) texts[name] = read(facts);
  let numbers: Hit['numbers'];
  for (const [name, { read }] of NUMBERS[body.type]) (numbers ??= {})[name] = read(body);
  const id = withId ? ([event.idHigh, event.idLow] as const) : undefined;
  return { type: body.type, at: event.at, id, texts, numbers, props: body.type === 'custom' ? body.props : undefined };
}

export type Sessionize = (visitorDay: StoredEvent[], withIds?: boolean) => Session[];

/** The one definition of sessions. Live traffic, imports and rebuilds all pass through the function it returns. */
export function sessionizer(site: SiteDto): Sessionize {
  const factsOf = factsReader(site);
  return (visitorDay, withIds = false) => {
    const sessions: Session[] = [];
    let session: Session | undefined;
    let hasPageview = false;
    let previous = -Infinity;
    for (const event of visitorDay.toSorted(inOrder)) {
      const facts = factsOf(event);
      if (!session || event.at - previous > SESSION_GAP_MS) {
        sessions.push((session = { dimensions: {}, hits: [] }));
        for (const [name, read] of OF_FIRST_EVENT) session.dimensions[name] = read(facts);
        hasPageview = false;
      }
      if (!hasPageview && event.body.type === 'pageview') {
        for (const [name, read] of OF_FIRST_PAGEVIEW) session.dimensions[name] = read(facts);
        hasPageview = true;
      }
      session.hits.push(hitOf(event, facts, withIds));
      previous = event.at;
    }
    return sessions;
  };
}
