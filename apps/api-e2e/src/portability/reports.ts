import type { ApiClient } from '@tidemark/testing';

const TRAFFIC = 'totals { visitors sessions pageviews bounceRate avgDuration }';
const DIMENSIONS = ['PAGE', 'ENTRY_PAGE', 'REFERRER', 'SOURCE', 'CHANNEL', 'UTM_CAMPAIGN', 'COUNTRY', 'BROWSER'];

const REPORT = `query ($start: Date, $end: Date, $filters: [Filter!]) {
  report(site: "example.com", start: $start, end: $end, filters: $filters) {
    traffic {
      ${TRAFFIC}
      series { start ${TRAFFIC} }
      ${DIMENSIONS.map((by) => `${by}: breakdown(by: ${by}, limit: 200) { value ${TRAFFIC} }`).join('\n')}
    }
    performance {
      totals { samples lcp { count mean p75 good poor } cls { count mean p95 } }
      breakdown(by: OS) { value totals { samples ttfb { mean p75 } } }
    }
    errors { totals { occurrences sessions } groups(limit: 50) { id message stack lastSeen totals { occurrences } } }
  }
}`;

/** Much of what the dashboard shows of example.com. */
export async function reportOf(client: ApiClient, scope: { start?: string; end?: string; filters?: object[] }) {
  return (await client.data(REPORT, scope)).report;
}

export const linesOf = (text: string) => text.split('\n').filter(Boolean);

export const pageview = (id: string, at: string | number, visitor = id, path = '/') => ({
  id,
  type: 'pageview',
  at: new Date(at).toISOString(),
  visitor,
  url: `https://example.com${path}`,
});
