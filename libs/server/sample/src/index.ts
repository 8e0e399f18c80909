export { sampleEvents, type SampleOptions } from './sample-events';
export { SAMPLE_SITE } from './site';
