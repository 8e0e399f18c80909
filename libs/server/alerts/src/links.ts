/** Links to a site's pages in the dashboard. Without a known origin there are none. */
export type Link = (page: string, days?: { from: string; to: string }) => string | undefined;

export function linksOf(origin: string | null | undefined, site: string): Link {
  return (page, days) => (origin ? `${origin}/${page}?${String(new URLSearchParams({ site, ...days }))}` : undefined);
}
