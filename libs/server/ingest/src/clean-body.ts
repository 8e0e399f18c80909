import { type Attribution, EVENT_LIMITS, type EventBody, MEASURES, type Props } from '@tidemark/dto';
import { cleanStack } from '@tidemark/enrich';
import type { CheckedBody } from './event-schema';
import { shorten, toLabel } from './text';

type Sample = Extract<CheckedBody, { type: 'performance' }>;

function cleanAttribution({
  lcpElement,
  inpElement,
  clsElement,
  lcpPhases,
}: NonNullable<Sample['attribution']>): Attribution {
  const isBelievable = lcpPhases && Object.values(lcpPhases).every((time) => time <= EVENT_LIMITS.timeMs);
  return {
    lcpElement: toLabel(lcpElement, EVENT_LIMITS.element),
    inpElement: toLabel(inpElement, EVENT_LIMITS.element),
    clsElement: toLabel(clsElement, EVENT_LIMITS.element),
    lcpPhases: isBelievable ? lcpPhases : undefined,
  };
}

function cleanSample(sample: Sample): EventBody {
  const body: EventBody = {
    type: 'performance',
    attribution: sample.attribution ? cleanAttribution(sample.attribution) : undefined,
  };
  for (const measure of MEASURES) {
    const value = sample[measure] ?? Infinity;
    body[measure] = value <= (measure === 'cls' ? EVENT_LIMITS.cls : EVENT_LIMITS.timeMs) ? value : undefined;
  }
  return body;
}

function cleanProps(props: Props): Props {
  const entries = Object.entries(props).map(([key, value]): [string, Props[string]] => [
    shorten(key, EVENT_LIMITS.label),
    typeof value === 'string' ? shorten(value, EVENT_LIMITS.propValue) : value,
  ]);
  return Object.fromEntries(entries);
}

/** Leaves out what is not believable, shortens what is too long, and takes queries out of URLs in errors. */
export function cleanBody(body: CheckedBody): EventBody {
  switch (body.type) {
    case 'performance':
      return cleanSample(body);
    case 'error':
      return {
        type: 'error',
        message: shorten(cleanStack(body.message), EVENT_LIMITS.message),
        stack: body.stack ? shorten(cleanStack(body.stack), EVENT_LIMITS.stack) : undefined,
        release: toLabel(body.release, EVENT_LIMITS.label),
      };
    case 'custom':
      return {
        type: 'custom',
        name: toLabel(body.name, EVENT_LIMITS.label) ?? '',
        props: body.props ? cleanProps(body.props) : undefined,
      };
    default:
      return { type: body.type };
  }
}
