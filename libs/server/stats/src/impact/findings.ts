import { type Estimate, type Finding, type Measure, MEASURES, MAX_FINDINGS, VERDICTS } from '@tidemark/dto';
import { unpackError } from '@tidemark/events';
import type { SiteTexts } from '../goals/step-tests';
import type { Comparison } from './statistics';
import type { Strata } from './strata';

export interface Rankings {
  /** Under `any`, each page comes once, with the measure that has the surest gain. */
  landingPages: Record<Measure | 'any', Finding[]>;
  errorGroups: Finding[];
  /** The clear ones of both kinds. */
  findings: Finding[];
}

/** A finding whose texts are still dictionary ids. */
interface Candidate {
  id: number;
  measure?: Measure;
  detail?: number;
  estimate: Estimate;
}

const rankOf = ({ verdict }: Estimate): number => VERDICTS.indexOf(verdict);

function byGain({ estimate: a }: { estimate: Estimate }, { estimate: b }: { estimate: Estimate }): number {
  return rankOf(a) - rankOf(b) || (b.gain ?? b.affected) - (a.gain ?? a.affected);
}

function isSurer(a: Estimate, b: Estimate): boolean {
  return (rankOf(a) - rankOf(b) || (b.gainBounds?.low ?? b.affected) - (a.gainBounds?.low ?? a.affected)) < 0;
}

function surestOfEachPage(candidates: Candidate[]): Candidate[] {
  const byPage = new Map<number, Candidate>();
  for (const candidate of candidates) {
    const rival = byPage.get(candidate.id);
    if (!rival || isSurer(candidate.estimate, rival.estimate)) byPage.set(candidate.id, candidate);
  }
  return [...byPage.values()];
}

async function ranked({ tx, dictionary, checkTime }: SiteTexts, candidates: Candidate[]): Promise<Finding[]> {
  checkTime();
  const top = candidates.sort(byGain).slice(0, MAX_FINDINGS);
  const texts = await dictionary.textsOf(
    tx,
    top.flatMap(({ id, detail }) => (detail ? [id, detail] : id)),
  );
  const byText = (a: Candidate, b: Candidate): number => ((texts.get(a.id) ?? '') < (texts.get(b.id) ?? '') ? -1 : 1);
  top.sort((a, b) => byGain(a, b) || byText(a, b));
  return top.map(({ id, measure, detail, estimate }) =>
    detail
      ? { errorGroup: texts.get(id), message: unpackError(texts.get(detail) ?? null).message, estimate }
      : { page: texts.get(id), measure, estimate },
  );
}

/** `speeds` holds the comparisons of the landing pages, for each of MEASURES. */
export async function rankFindings(
  texts: SiteTexts,
  speeds: Map<number, Comparison>[],
  errors: ReturnType<Strata['compareErrorGroups']>,
): Promise<Rankings> {
  const all = [...speeds.flatMap((byPage) => [...byPage.values()]), ...errors.map(({ comparison }) => comparison)];
  const judged = all.filter((comparison) => comparison.hasEnoughSessions).length;

  const byMeasure = MEASURES.map((measure, index) => ({
    measure,
    pages: [...(speeds[index] ?? [])].map(([id, comparison]) => ({
      id,
      measure,
      estimate: comparison.estimate(judged),
    })),
  }));
  const any = await ranked(texts, surestOfEachPage(byMeasure.flatMap(({ pages }) => pages)));
  const landingPages = { any } as Rankings['landingPages'];
  for (const { measure, pages } of byMeasure) landingPages[measure] = await ranked(texts, pages);

  const groups = errors.map(({ id, detail, comparison }) => ({ id, detail, estimate: comparison.estimate(judged) }));
  const errorGroups = await ranked(texts, groups);
  const findings = [...any, ...errorGroups].filter(({ estimate }) => estimate.verdict === 'CLEAR').sort(byGain);
  return { landingPages, errorGroups, findings };
}
