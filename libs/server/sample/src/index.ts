export { loadSample } from './install/sample-site';
export { SAMPLE_SITE } from './site';
