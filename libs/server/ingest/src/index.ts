export { Collector, type Visit } from './collect/collector';
export { type DropCount } from './collect/drops';
export { type Endpoint } from './collect/endpoint';
export { Refusal } from './collect/refusal';
export { SITE_CACHE_MS } from './collect/site-cache';
export { endpointAt } from './endpoints';
export { EventImporter } from './event-importer';
export { patternExcluding } from './excluded-paths';
