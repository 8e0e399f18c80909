// An old Node must get far enough to say that it is too old, so this file and the scripts that import it keep to the
// syntax of Node 12: no `?.`, no `??` and no top-level `await`.

/** The first release of each line that the dependencies accept. */
const OLDEST_MINOR = { 20: 19, 22: 13 };
const ALL_FINE_FROM = 24;

export function isSupportedNode(version) {
  const [major, minor] = version.split('.').map(Number);
  return major >= ALL_FINE_FROM || minor >= OLDEST_MINOR[major];
}

/** Calls `script` with the set-up steps, and turns a failed step into a message. */
export function runScript(script) {
  if (!isSupportedNode(process.versions.node)) {
    console.error(
      `Tidemark needs Node 20.19+, 22.13+ or 24+, and this is ${process.version}. Get one from https://nodejs.org.`,
    );
    process.exit(1);
  }
  import('./index.mjs').then(script).catch((error) => {
    console.error(error.name === 'SetUpError' ? error.message : error);
    process.exit(1);
  });
}
