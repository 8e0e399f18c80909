export { describeSessionStore } from './contract';
export { randomEvents } from './random-events';
export { TestSite } from './test-site';
