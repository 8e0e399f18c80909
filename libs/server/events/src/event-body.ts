import { type EventBody, type EventType, LCP_PHASES, type LcpPhases, MEASURES, type Props } from '@tidemark/dto';

/** An event's body as two JSON texts. Its numbers stay in its row, and the rest goes where it can be erased. */
export interface PackedBody {
  /** For the dictionary. */
  detail: string | null;
  data: string | null;
}

type Texts = (string | null)[];

/** Lists leave out their trailing gaps, and an empty one is no text at all. */
function packList(values: (string | number | Props | undefined)[]): string | null {
  const length = values.findLastIndex((value) => value !== undefined) + 1;
  return length === 0 ? null : JSON.stringify(values.slice(0, length));
}

export function packBody(body: EventBody): PackedBody {
  switch (body.type) {
    case 'performance': {
      const { lcpElement, inpElement, clsElement, lcpPhases } = body.attribution ?? {};
      return {
        detail: packList([lcpElement, inpElement, clsElement]),
        data: packList([...MEASURES.map((measure) => body[measure]), ...LCP_PHASES.map((phase) => lcpPhases?.[phase])]),
      };
    }
    case 'error':
      return { detail: packList([body.message, body.stack, body.release]), data: null };
    case 'custom':
      return { detail: packList([body.name, body.props]), data: null };
    default:
      return { detail: null, data: null };
  }
}

function unpackTexts(detail: string | null): (string | undefined)[] {
  return detail === null ? [] : (JSON.parse(detail) as Texts).map((text) => text ?? undefined);
}

export function unpackError(detail: string | null): Extract<EventBody, { type: 'error' }> {
  const [message = '', stack, release] = unpackTexts(detail);
  return { type: 'error', message, stack, release };
}

function unpackPerformance({ detail, data }: PackedBody): EventBody {
  const numbers = data === null ? [] : (JSON.parse(data) as (number | null)[]);
  const body: EventBody = { type: 'performance' };
  MEASURES.forEach((measure, index) => (body[measure] = numbers[index] ?? undefined));
  if (detail === null && numbers.length <= MEASURES.length) return body;

  const [lcpElement, inpElement, clsElement] = unpackTexts(detail);
  const phases = numbers.slice(MEASURES.length);
  const lcpPhases = phases.length
    ? (Object.fromEntries(LCP_PHASES.map((phase, index) => [phase, phases[index]])) as LcpPhases)
    : undefined;
  return { ...body, attribution: { lcpElement, inpElement, clsElement, lcpPhases } };
}

export function unpackBody(type: EventType, packed: PackedBody): EventBody {
  switch (type) {
    case 'performance':
      return unpackPerformance(packed);
    case 'error':
      return unpackError(packed.detail);
    case 'custom': {
      const [name = '', props] = JSON.parse(packed.detail ?? '[]') as [string?, Props?];
      // Format 1 kept the properties in the row.
      return { type, name, props: packed.data === null ? props : (JSON.parse(packed.data) as Props) };
    }
    default:
      return { type };
  }
}
