import {
  type Estimate,
  type Finding,
  type Impact,
  type Measure,
  MEASURES,
  MAX_FINDINGS,
  VERDICTS,
} from '@tidemark/dto';
import type { Comparison } from './statistics';

const rankOf = ({ verdict }: Estimate): number => VERDICTS.indexOf(verdict);

function byGain({ estimate: a }: Finding, { estimate: b }: Finding): number {
  return rankOf(a) - rankOf(b) || (b.gain ?? b.affected) - (a.gain ?? a.affected);
}

function isSurer(a: Estimate, b: Estimate): boolean {
  return (rankOf(a) - rankOf(b) || (b.gainBounds?.low ?? b.affected) - (a.gainBounds?.low ?? a.affected)) < 0;
}

function surestOfEachPage(findings: Finding[]): Finding[] {
  const byPage = new Map<Finding['page'], Finding>();
  for (const finding of findings) {
    const rival = byPage.get(finding.page);
    if (!rival || isSurer(finding.estimate, rival.estimate)) byPage.set(finding.page, finding);
  }
  return [...byPage.values()];
}

function byGainThenText(a: Finding, b: Finding): number {
  return byGain(a, b) || ((a.page ?? a.errorGroup ?? '') < (b.page ?? b.errorGroup ?? '') ? -1 : 1);
}

/** A site may have very many pages, and most of them cost one comparison with the last of the best so far. */
function ranked(findings: Finding[]): Finding[] {
  let best: Finding[] = [];
  let last: Finding | undefined;
  for (const finding of findings) {
    if ((last && byGainThenText(finding, last) > 0) || best.push(finding) < 2 * MAX_FINDINGS) continue;
    best = best.sort(byGainThenText).slice(0, MAX_FINDINGS);
    last = best.at(-1);
  }
  return best.sort(byGainThenText).slice(0, MAX_FINDINGS);
}

/** The findings on error groups still lack their messages. */
export function rankFindings(
  pages: Record<Measure, Map<string, Comparison>>,
  errors: Map<string, Comparison>,
): Pick<Impact, 'landingPages' | 'errorGroups' | 'findings'> {
  const all = [...Object.values(pages), errors].flatMap((comparisons) => [...comparisons.values()]);
  const judged = all.filter((comparison) => comparison.hasEnoughSessions).length;
  const byMeasure = MEASURES.map((measure) => ({
    measure,
    findings: [...pages[measure]].map(([page, comparison]) => ({
      page,
      measure,
      estimate: comparison.estimate(judged),
    })),
  }));
  const any = ranked(surestOfEachPage(byMeasure.flatMap(({ findings }) => findings)));
  const landingPages = { any } as Impact['landingPages'];
  for (const { measure, findings } of byMeasure) landingPages[measure] = ranked(findings);
  const errorGroups = ranked(
    [...errors].map(([errorGroup, comparison]) => ({ errorGroup, estimate: comparison.estimate(judged) })),
  );
  const findings = [...any, ...errorGroups].filter(({ estimate }) => estimate.verdict === 'CLEAR').sort(byGain);
  return { landingPages, errorGroups, findings };
}
