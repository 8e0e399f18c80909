import type { SiteDto } from './accounts';

const escaped = (text: string): string => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The tag that a site puts in its pages. `publicUrl` is where Tidemark is reached, without a final slash. */
export function snippetFor({ domain }: SiteDto, publicUrl: string): string {
  return `<script defer src="${escaped(publicUrl)}/tracker.js" data-site="${domain}"></script>`;
}
