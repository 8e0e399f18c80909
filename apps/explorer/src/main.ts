import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import './page.css';
import { exampleTabs, linkedTab } from './tabs';

/** Where Tidemark is served, with a final slash. This script is explorer/main.js below it. */
const BASE = new URL('..', import.meta.url).pathname;
const ENDPOINT = `${BASE}graphql`;

/** Those with events first. Undefined for an anonymous caller, and empty for a user without sites. */
async function ownDomains(): Promise<string[] | undefined> {
  const response = await fetch(ENDPOINT, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ query: '{ sites { domain lastDay } }' }),
  });
  const { data } = (await response.json()) as { data?: { sites: { domain: string; lastDay: string | null }[] } | null };
  return data?.sites.sort((a, b) => Number(!a.lastDay) - Number(!b.lastDay)).map(({ domain }) => domain);
}

function getWorker(_: string, language: string): Worker {
  const name = ['json', 'graphql'].includes(language) ? language : 'editor';
  return new Worker(`${BASE}explorer/${name}-worker.js`, { type: 'module' });
}

Object.assign(globalThis, { MonacoEnvironment: { getWorker } });

const domains = await ownDomains().catch(() => undefined);
const linked = linkedTab();
const site = domains?.[0] ?? 'example.com';

createRoot(document.body.appendChild(document.createElement('main'))).render(
  createElement(GraphiQL, {
    transport: createTransport({ url: ENDPOINT, supportedMethods: ['POST'], enableIncrementalDelivery: false }),
    brand: createElement('a', { className: 'brand', href: BASE }, domains ? 'Tidemark' : 'Sign in to Tidemark'),
    defaultTabs: [...(linked ? [linked] : []), ...exampleTabs(site)],
    initialQuery: linked?.query,
    initialVariables: linked?.variables,
    // Examples that name no site of the user's are not worth keeping for their next visit.
    storage: domains?.length
      ? undefined
      : { getItem: () => null, setItem() {}, removeItem() {}, clear() {}, length: 0 },
    showPersistHeadersSettings: false,
  }),
);
