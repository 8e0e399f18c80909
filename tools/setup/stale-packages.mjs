/** The locked packages that are not installed in that version. Optional ones are mostly for other systems. */
export function stalePackages(locked, installed) {
  return Object.keys(locked).filter(
    (path) =>
      path !== '' && installed[path]?.version !== locked[path].version && (path in installed || !locked[path].optional),
  );
}
