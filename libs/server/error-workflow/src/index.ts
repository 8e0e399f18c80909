export * from './decisions';
export * from './history';
export { checkRelease, checkScript } from './source-maps/names';
export { checkSourceMap, tooLarge } from './source-maps/read-map';
export {
  deleteRelease,
  listReleases,
  type ReleaseMaps,
  saveSourceMap,
  type SourceMapUpload,
} from './source-maps/store';
export { type RawStack, traceStacks } from './source-maps/trace';
export * from './states';
