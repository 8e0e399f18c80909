import { REPORT_LIMITS } from '@tidemark/dto';
import { type Answer, checkQuestion, type Question, type ReportEngine, type Scope } from '@tidemark/stats';
import DataLoader from 'dataloader';

export type Ask = (scope: Scope, question: Question) => Promise<Answer>;

interface Asked {
  scope: Scope;
  question: Question;
}

/** Gathers the questions that a request's resolvers ask in one tick, so that those of one scope share one scan. */
export function batchQuestions(engine: ReportEngine): Ask {
  const deadline = Date.now() + REPORT_LIMITS.seconds * 1000;

  async function answerAll(asked: readonly Asked[]): Promise<Answer[]> {
    const inquiries = new Map<string, { scope: Scope; questions: Question[]; index: number }>();
    const places = asked.map(({ scope, question }) => {
      const key = JSON.stringify(scope);
      const inquiry = inquiries.get(key) ?? { scope, questions: [], index: inquiries.size };
      inquiries.set(key, inquiry);
      return [inquiry.index, inquiry.questions.push(question) - 1] as const;
    });
    const answers = await engine.answer([...inquiries.values()], deadline);
    return places.map(([inquiry, question]) => answers[inquiry]?.[question] as Answer);
  }

  const loader = new DataLoader(answerAll, { cache: false });
  return (scope, question) => {
    checkQuestion(scope, question);
    return loader.load({ scope, question });
  };
}
