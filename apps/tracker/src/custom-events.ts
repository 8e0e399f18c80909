import type { Props } from '@tidemark/dto';
import { explain, guard, listen } from './guard';
import { cut, MAX_LABEL, MAX_PROP_VALUE, MAX_PROPS } from './limits';
import { record } from './record';
import { isOn, settings } from './settings';

const PROP_ATTRIBUTE = 'data-tidemark-prop-';
const DOWNLOAD = /\.(pdf|csv|docx?|xlsx?|pptx?|zip|gz|dmg|exe|msi|apk|mp[34])$/i;

export const track = guard((name: unknown, given?: unknown): void => {
  const label = typeof name === 'string' && cut(name.trim(), MAX_LABEL);
  if (!label) {
    explain('no event name');
    return;
  }
  const props: Props = {};
  for (const [key, value] of Object.entries(Object(given) as Record<string, unknown>).slice(0, MAX_PROPS)) {
    const isPlain = value === null || /^(number|boolean)/.test(typeof value);
    if (key && value !== undefined)
      props[cut(key, MAX_LABEL)] = isPlain ? (value as number) : cut(value, MAX_PROP_VALUE);
  }
  record({ type: 'custom', name: label, props });
});

const trackClick = (event: MouseEvent): void => {
  if (event.button > 1) return;
  // Unlike `closest`, the path also leads through shadow roots.
  const nearest = (selector: string): unknown =>
    event.composedPath().find((node) => (node as Partial<Element>).matches?.(selector));
  const marked = nearest('[data-tidemark-event]') as Element | undefined;
  const link = nearest('a') as HTMLAnchorElement | undefined;
  if (marked) {
    const props: Props = {};
    for (const { name, value } of marked.attributes) props[name.split(PROP_ATTRIBUTE)[1] ?? ''] = value;
    track(marked.getAttribute('data-tidemark-event'), props);
  }
  if (link && /^http/.test(link.href)) {
    // Without the query, which may carry a token.
    const props = { url: link.origin + link.pathname };
    if (isOn(settings.downloads) && (link.hasAttribute('download') || DOWNLOAD.test(link.pathname)))
      track('Download', props);
    else if (isOn(settings.outbound) && link.host !== location.host) track('Outbound link', props);
  }
};

export const watchClicks = (): void => {
  // Capturing, since pages often stop a click on its way up. The middle button opens links too.
  listen('click', trackClick, true);
  listen('auxclick', trackClick, true);
};
