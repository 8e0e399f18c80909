export const EVENTS = [
  { id: 'a', type: 'pageview', at: '2026-03-14T09:26:53.000Z', referrer: 'https://blog.example/', country: 'NA' },
  { id: 'b', type: 'performance', at: '2026-03-04T19:26:55.000Z', lcp: 2512.5, ttfb: 1250, cls: 0.125 },
  { id: 'c', type: 'error', at: '2026-03-04T09:27:00.000Z', message: 'Can’t "pay"; sorry, €', stack: 'E\n  at f' },
  { id: 'd', type: 'custom', at: '2026-03-05T09:28:00.000Z', name: 'Sign up', props: { plan: 'Pro', seats: 3 } },
].map((event) => ({ visitor: 'v', url: 'https://shop.example/café', ...event })) as Record<string, any>[];

interface Style {
  delimiter?: string;
  lineEnd?: string;
  header?: (name: string) => string;
  cell?: (text: string, column: string) => string;
}

export function toTable(events: Record<string, any>[], style: Style = {}) {
  const { delimiter = ',', lineEnd = '\n', header = (name) => name, cell = (text) => text } = style;
  const columns = [...new Set(events.flatMap(Object.keys))];
  const textOf = (value: unknown) => (typeof value === 'object' ? JSON.stringify(value) : String(value ?? ''));
  const quoted = (text: string) =>
    /["\r\n]|^\s/.test(text) || text.includes(delimiter[0]!) ? `"${text.replaceAll('"', '""')}"` : text;
  return [columns.map(header), ...events.map((event) => columns.map((name) => cell(textOf(event[name]), name)))]
    .map((row) => row.map(quoted).join(delimiter) + lineEnd)
    .join('');
}

/** Some of the columns of Umami's export, in its order. */
export const UMAMI_CSV = String.raw`website_id,session_id,visit_id,event_id,hostname,browser,os,device,country,url_path,url_query,utm_source,referrer_path,referrer_domain,page_title,lcp,inp,cls,event_type,event_name,created_at
w,s1,v1,e1,shop.example,edge-chromium,Windows 10,laptop,DE,/café/100%,utm_source=news&gclid=1,news,/post,blog.example,"Café, Home",\N,\N,\N,1,,2026-03-14 09:26:53
w,s1,v1,e2,shop.example,edge-chromium,Windows 10,laptop,DE,/#/cart,,,,,Home,2512.5,\N,0.125,5,,2026-03-14 09:26:55
w,s2,v2,e3,www.shop.example,ios,iOS,mobile,\N,/plans,,mail,,,Plans,\N,\N,\N,2,Sign up,2026-03-14 23:30:00
w,s3,v3,e4,blog.example,chrome,Mac OS,desktop,FR,/,,,,,Blog,\N,\N,\N,1,,2026-03-14 10:00:00
w,s3,v3,e5,shop.example,chrome,Mac OS,desktop,FR,/q/short,,,,,,\N,\N,\N,3,,2026-03-14 10:00:00
`;
