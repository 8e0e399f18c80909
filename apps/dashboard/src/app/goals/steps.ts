import type { StepInput } from '@tidemark/dto';
import { FileText, type IconNode, MousePointerClick } from 'lucide';

export type StepKind = 'page' | 'event';

/** A step as the forms and the address hold it. */
export interface StepDraft {
  kind: StepKind;
  text: string;
}

export const EMPTY_STEP: StepDraft = { kind: 'page', text: '' };

export const STEP_TERMS: Record<StepKind, { label: string; verb: string; icon: IconNode }> = {
  page: { label: 'Page', verb: 'Viewed', icon: FileText },
  event: { label: 'Event', verb: 'Sent the event', icon: MousePointerClick },
};

export const draftOf = ({ page, event }: StepInput): StepDraft =>
  typeof page === 'string' ? { kind: 'page', text: page } : { kind: 'event', text: event ?? '' };

export const stepOf = ({ kind, text }: StepDraft): StepInput => ({ [kind]: text });

/** `page:/pricing` or `event:Sign up`. */
export const writeStep = ({ kind, text }: StepDraft): string => `${kind}:${text}`;

export function readStep(written: string): StepDraft | undefined {
  const [, kind, text] = /^(page|event):(.+)$/s.exec(written) ?? [];
  return text ? { kind: kind as StepKind, text } : undefined;
}
