export { SAMPLE_SCRIPT, sampleSourceMap } from './bundle';
export { SAMPLE_FUNNELS, SAMPLE_GOALS } from './goals';
export { sampleEvents, type SampleOptions } from './sample-events';
export { SAMPLE_SITE } from './site';
export { sampleTeamWork } from './team';
