import { hash } from 'node:crypto';
import { type EventBody, isOwnHost, type SiteDto } from '@tidemark/dto';
import { attributeSource, CLICK_IDS, fingerprintError } from '@tidemark/enrich';
import { type ClientInfo, packBody, type StoredEvent } from '@tidemark/events';
import type { Acquisition, EventFacts, Link } from '@tidemark/query';

const withoutWww = (host: string): string => host.replace(/^www\./, '');

class ParsedLink implements Link {
  readonly hostname: string;
  readonly clickId: string | undefined;
  /** By the referrer of the events that have this link. */
  readonly acquisitions = new Map<string | undefined, Acquisition>();
  private readonly parameters: Map<string, string>;

  constructor(link: string) {
    const url = new URL(link);
    this.hostname = withoutWww(url.hostname);
    this.parameters = new Map(url.searchParams);
    this.clickId = [...this.parameters.keys()].find((name) => CLICK_IDS.has(name));
  }

  parameter(name: string): string | undefined {
    return this.parameters.get(name) || undefined;
  }
}

function acquisitionOf(site: SiteDto, link: ParsedLink, referrer: string | undefined): Acquisition {
  const host = referrer && new URL(referrer).hostname;
  const isExternal = !!host && !isOwnHost(site, host);
  const { source, channel } = attributeSource({
    referrer: isExternal ? referrer : undefined,
    utmSource: link.parameter('utm_source'),
    utmMedium: link.parameter('utm_medium'),
    clickId: link.clickId,
  });
  return { referrer: isExternal ? withoutWww(host) : undefined, source: source ?? undefined, channel };
}

/** What takes time to work out is left until the registry asks for it. */
class Facts implements EventFacts {
  readonly page: string;
  readonly client: ClientInfo;
  readonly body: EventBody;

  constructor(
    private readonly site: SiteDto,
    private readonly event: StoredEvent,
    readonly link: ParsedLink,
  ) {
    this.page = event.page;
    this.client = event.client;
    this.body = event.body;
  }

  get acquisition(): Acquisition {
    const { link, event } = this;
    let acquisition = link.acquisitions.get(event.referrer);
    if (!acquisition)
      link.acquisitions.set(event.referrer, (acquisition = acquisitionOf(this.site, link, event.referrer)));
    return acquisition;
  }

  get errorGroup(): string | undefined {
    return this.body.type === 'error' ? hash('sha256', fingerprintError(this.body)).slice(0, 16) : undefined;
  }

  get errorDetail(): string | undefined {
    return this.body.type === 'error' ? (packBody(this.body).detail ?? undefined) : undefined;
  }
}

/** The function that it returns remembers each link, so it is meant for one batch of events. */
export function factsReader(site: SiteDto): (event: StoredEvent) => EventFacts {
  const links = new Map<string, ParsedLink>();
  return (event) => {
    let link = links.get(event.link);
    if (!link) links.set(event.link, (link = new ParsedLink(event.link)));
    return new Facts(site, event, link);
  };
}
