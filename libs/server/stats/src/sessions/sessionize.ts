import { hash } from 'node:crypto';
import { EVENT_TYPES, type EventBody, LCP_PHASES, MEASURES, type SiteDto } from '@tidemark/dto';
import { fingerprintError } from '@tidemark/enrich';
import { type IdOf, packBody, type StoredEvent, TextKind } from '@tidemark/events';
import { type Acquisition, acquisitionOf } from './acquisition';
import { SESSION_DIMENSIONS, type SessionFacts } from './dimensions';
import { TIME_SCALE, toScaled } from './scale';
import { FIELD, type Hit, makeSession, type Session } from './session';

const SESSION_GAP_MS = 30 * 60_000;

const isPageview = (event: StoredEvent): boolean => event.body.type === 'pageview';
const nameOf = ({ body }: StoredEvent): string => (body.type === 'custom' ? body.name : '');
const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A total order, so that the order of arrival cannot change a figure. */
function inOrder(a: StoredEvent, b: StoredEvent): number {
  return (
    a.at - b.at ||
    Number(isPageview(b)) - Number(isPageview(a)) ||
    compareTexts(a.page, b.page) ||
    compareTexts(nameOf(a), nameOf(b)) ||
    a.idHigh - b.idHigh ||
    a.idLow - b.idLow
  );
}

function splitAtGaps(events: StoredEvent[]): StoredEvent[][] {
  const runs: StoredEvent[][] = [];
  let previous = -Infinity;
  for (const event of events) {
    if (event.at - previous > SESSION_GAP_MS) runs.push([]);
    runs.at(-1)?.push(event);
    previous = event.at;
  }
  return runs;
}

const ELEMENTS = ['lcpElement', 'inpElement', 'clsElement'] as const;

function sampleFields(body: Extract<EventBody, { type: 'performance' }>, idOf: IdOf): Hit['fields'] {
  const fields = MEASURES.map((measure) =>
    body[measure] === undefined ? undefined : toScaled(measure, body[measure]),
  );
  if (!body.attribution) return fields;
  for (const name of ELEMENTS) fields[FIELD[name]] = idOf(TextKind.label, body.attribution[name]) || undefined;
  const { lcpPhases } = body.attribution;
  if (lcpPhases) {
    LCP_PHASES.forEach((phase, at) => (fields[FIELD.firstLcpPhase + at] = Math.round(lcpPhases[phase] * TIME_SCALE)));
  }
  return fields;
}

function fieldsOf(body: EventBody, idOf: IdOf): Hit['fields'] {
  if (body.type === 'performance') return sampleFields(body, idOf);
  const fields: (number | undefined)[] = [];
  if (body.type === 'error') {
    fields[FIELD.errorGroup] = idOf(TextKind.label, hash('sha256', fingerprintError(body)).slice(0, 16));
    fields[FIELD.errorDetail] = idOf(TextKind.raw, packBody(body).detail);
    fields[FIELD.release] = idOf(TextKind.label, body.release) || undefined;
  } else if (body.type === 'custom') {
    fields[FIELD.eventName] = idOf(TextKind.label, body.name);
    if (body.props) fields[FIELD.eventProps] = idOf(TextKind.raw, packBody(body).data);
  }
  return fields;
}

/** The one definition of sessions. Live traffic, imports and rebuilds all pass through the function it returns. */
export function sessionizer(site: SiteDto): (visitorDay: StoredEvent[], idOf: IdOf) => Session[] {
  const acquisitions = new Map<string, Acquisition>();

  function factsOf(run: StoredEvent[]): SessionFacts {
    const client = run[0]?.client ?? {};
    const [entry, exit] = [run.find(isPageview), run.findLast(isPageview)];
    if (!entry || !exit) return { client };
    const key = `${entry.link} ${entry.referrer ?? ''}`;
    const acquisition = acquisitions.get(key) ?? acquisitionOf(site, entry);
    acquisitions.set(key, acquisition);
    return { client, views: { entryPage: entry.page, exitPage: exit.page, acquisition } };
  }

  return (visitorDay, idOf) =>
    splitAtGaps(visitorDay.toSorted(inOrder)).map((run) => {
      const facts = factsOf(run);
      const dimensions = SESSION_DIMENSIONS.map((dimension) => idOf(dimension.kind, dimension.read(facts)));
      const hits = run.map(({ at, page, body }) => ({
        type: EVENT_TYPES.indexOf(body.type),
        at,
        page: idOf(TextKind.page, page),
        fields: fieldsOf(body, idOf),
      }));
      return makeSession(0, dimensions, hits);
    });
}
