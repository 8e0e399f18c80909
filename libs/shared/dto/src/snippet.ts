import type { SiteDto } from './accounts';

const escaped = (text: string): string => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The tag that a site puts in its pages. `publicUrl` is where Tidemark is reached, without a final slash. */
export function snippetFor({ domain, settings }: SiteDto, publicUrl: string): string {
  // Where the query or fragment tells pages apart, the tracker must count their changes.
  const flags = (settings.keptParameters.length > 0 ? ' data-query' : '') + (settings.hashRouting ? ' data-hash' : '');
  return `<script defer src="${escaped(publicUrl)}/tracker.js" data-site="${domain}"${flags}></script>`;
}
