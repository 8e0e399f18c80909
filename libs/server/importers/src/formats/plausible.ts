export const PLAUSIBLE_TOTALS =
  "The file holds totals, as Plausible's export does. Only single events can be imported: see docs/importing.md.";

/** Whether a table's columns are those of a report, with a row for each day or page. */
export function namesTotals(names: string[]): boolean {
  return names.includes('visitors') && (names.includes('date') || names.includes('name'));
}
