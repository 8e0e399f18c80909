import { ImpactStudy } from '../impact/impact-study';
import type { Answer, Question } from '../reports/question';
import { FunnelStudy } from './funnel-study';
import { PathStudy } from './path-study';
import { PropertyStudy } from './property-study';
import type { Study, StudyContext, StudyRequest } from './study';

async function openStudy(context: StudyContext, request: StudyRequest): Promise<Study> {
  const { steps } = context;
  switch (request.kind) {
    case 'funnel':
      return new FunnelStudy(context, await steps.load(request.steps));
    case 'paths':
      return new PathStudy(context, await steps.loadOne({ page: request.page }), request.limit);
    case 'impact':
      return new ImpactStudy(context, request.goal && (await steps.loadOne(request.goal)));
    case 'properties':
      return new PropertyStudy(context, await steps.loadOne({ event: request.event }), request);
  }
}

/** The studies among a scope's questions. Equal questions share one. */
export class Studies {
  private readonly byKey = new Map<string, { study: Study; result?: Promise<unknown> }>();

  static async open(context: StudyContext, questions: Question[]): Promise<Studies> {
    const studies = new Studies();
    for (const { shape } of questions) {
      if (shape.kind !== 'study' || studies.byKey.has(JSON.stringify(shape))) continue;
      context.checkTime();
      studies.byKey.set(JSON.stringify(shape), { study: await openStudy(context, shape.request) });
    }
    return studies;
  }

  get all(): Study[] {
    return [...this.byKey.values()].map(({ study }) => study);
  }

  /** Undefined if the question is no study. */
  answer({ shape }: Question): Promise<Answer> | undefined {
    const entry = shape.kind === 'study' ? this.byKey.get(JSON.stringify(shape)) : undefined;
    return entry && (entry.result ??= entry.study.result()).then((result) => ({ rows: [], rowCount: 0, result }));
  }
}
