export { FUNNELS, GOALS, type Saved } from './goals';
export * from './notes';
