import type { EVENT_LIMITS } from '@tidemark/dto';

type Limits = typeof EVENT_LIMITS;

// Copies, so that the minifier can inline them. Their types keep them equal to the collector's.
export const MAX_LABEL: Limits['label'] = 128;
export const MAX_MESSAGE: Limits['message'] = 1024;
export const MAX_STACK: Limits['stack'] = 8192;
export const MAX_PROPS: Limits['props'] = 32;
export const MAX_PROP_VALUE: Limits['propValue'] = 512;
export const MAX_ELEMENT: Limits['element'] = 256;

/** Longer than the collector keeps, since it reads UTM values before it shortens a URL. */
export const MAX_URL = 8192;
/** At three bytes a character, a body of this length is still under the 64 KB of the collector and of a beacon. */
export const MAX_BODY = 20_000;

export const cut = (value: unknown, length: number): string => String(value).slice(0, length);
