import { isOwnHost, type SiteDto } from '@tidemark/dto';
import { attributeSource, CLICK_IDS } from '@tidemark/enrich';
import type { StoredEvent } from '@tidemark/events';

/** How a session came to the site. */
export interface Acquisition {
  referrer: string | undefined;
  source: string | null;
  channel: string;
  utmSource: string | undefined;
  utmMedium: string | undefined;
  utmCampaign: string | undefined;
}

export function acquisitionOf(site: SiteDto, { link, referrer }: StoredEvent): Acquisition {
  const parameters = new URL(link).searchParams;
  const utm = (name: string): string | undefined => parameters.get(`utm_${name}`) || undefined;
  const [utmSource, utmMedium, utmCampaign] = [utm('source'), utm('medium'), utm('campaign')];
  const clickId = [...parameters.keys()].find((name) => CLICK_IDS.has(name));

  const host = referrer && new URL(referrer).hostname;
  const isExternal = !!host && !isOwnHost(site, host);
  return {
    referrer: isExternal ? host.replace(/^www\./, '') : undefined,
    ...attributeSource({ referrer: isExternal ? referrer : undefined, utmSource, utmMedium, clickId }),
    utmSource,
    utmMedium,
    utmCampaign,
  };
}
