import { type Attribution, type EventBody, type EventType, LCP_PHASES, type Measure, MEASURES } from '@tidemark/dto';
import { type Dimension, DIMENSION_REGISTRY, isDimension } from './dimensions';
import type { ReadText, TextKindName } from './event-facts';
import { TIME_SCALE, toScaled } from './scale';

// Fields are the values that only one type of event has.

interface TextFieldDefinition {
  type: EventType;
  kind: TextKindName;
  read: ReadText;
}

interface NumberFieldDefinition {
  type: EventType;
  /** A whole number that is not negative, so that sums are the same in any order. */
  read: (body: EventBody) => number | undefined;
}

const attributionOf = (body: EventBody): Attribution | undefined =>
  body.type === 'performance' ? body.attribution : undefined;

const element = (name: Exclude<keyof Attribution, 'lcpPhases'>): TextFieldDefinition => ({
  type: 'performance',
  kind: 'label',
  read: ({ body }) => attributionOf(body)?.[name],
});

const TEXTS = {
  lcpElement: element('lcpElement'),
  inpElement: element('inpElement'),
  clsElement: element('clsElement'),
  errorGroup: { type: 'error', kind: 'label', read: ({ errorGroup }) => errorGroup },
  errorDetail: { type: 'error', kind: 'raw', read: ({ errorDetail }) => errorDetail },
  release: { type: 'error', kind: 'label', read: ({ body }) => (body.type === 'error' ? body.release : undefined) },
  eventName: { type: 'custom', kind: 'label', read: ({ body }) => (body.type === 'custom' ? body.name : undefined) },
} satisfies Record<string, TextFieldDefinition>;

export type TextField = keyof typeof TEXTS;
export const TEXT_FIELDS: Readonly<Record<TextField, TextFieldDefinition>> = TEXTS;

export const kindOfText = (name: Dimension | TextField): TextKindName =>
  (isDimension(name) ? DIMENSION_REGISTRY[name] : TEXT_FIELDS[name]).kind;

type Phase = (typeof LCP_PHASES)[number];
export type NumberField = Measure | `lcpPhase.${Phase}`;

function measureField(measure: Measure): [NumberField, NumberFieldDefinition] {
  const read = (body: EventBody): number | undefined => {
    const value = body.type === 'performance' ? body[measure] : undefined;
    return value === undefined ? undefined : toScaled(measure, value);
  };
  return [measure, { type: 'performance', read }];
}

function phaseField(phase: Phase): [NumberField, NumberFieldDefinition] {
  const read = (body: EventBody): number | undefined => {
    const phases = attributionOf(body)?.lcpPhases;
    return phases && Math.round(phases[phase] * TIME_SCALE);
  };
  return [`lcpPhase.${phase}`, { type: 'performance', read }];
}

export const NUMBER_FIELDS: ReadonlyMap<NumberField, NumberFieldDefinition> = new Map([
  ...MEASURES.map(measureField),
  ...LCP_PHASES.map(phaseField),
]);
