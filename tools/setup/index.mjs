export { build, buildIfStale } from './build.mjs';
export { installIfStale } from './install.mjs';
export { runTidemark } from './run-tidemark.mjs';
export { runTests } from './run-tests.mjs';
export { serveAndWatch } from './serve-and-watch.mjs';
export * from './system-needs.mjs';
