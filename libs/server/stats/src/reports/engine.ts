import type { Database, Transaction } from '@tidemark/database';
import { REPORT_LIMITS } from '@tidemark/dto';
import { Dictionary, TextKind } from '@tidemark/events';
import { StepTests } from '../goals/step-tests';
import { periodsWithin } from '../rollups/periods';
import { foldPending } from '../sessions/fold';
import { Studies } from '../studies/studies';
import { answerFrom } from './answer';
import { fillFromRollups, fillFromSessions } from './fill';
import { sieveOf } from './filters';
import { Panels } from './panel';
import { type Answer, type Inquiry, type ReportEngine, ReportTimeoutError } from './question';

/** Answers from rollups where it can, and from blocks of sessions where it must. */
export class BlockReportEngine implements ReportEngine {
  constructor(private readonly database: Database) {}

  async answer(inquiries: Inquiry[], deadline: number): Promise<Answer[][]> {
    // A thread inside SQLite cannot be interrupted, so all work comes in short steps with this check between them.
    const checkTime = (): void => {
      if (Date.now() <= deadline) return;
      const advice = 'Try a shorter range, or fewer panels at once.';
      throw new ReportTimeoutError(`The report was stopped after ${REPORT_LIMITS.seconds} seconds. ${advice}`);
    };
    for (const { scope } of inquiries) await foldPending(this.database, scope, checkTime);
    return this.database.read(async (tx) => {
      const answers: Answer[][] = [];
      for (const inquiry of inquiries) answers.push(await this.answerOne(tx, inquiry, checkTime));
      return answers;
    });
  }

  private async answerOne(tx: Transaction, { scope, questions }: Inquiry, checkTime: () => void): Promise<Answer[]> {
    const dictionary = Dictionary.of(this.database);
    const { siteId, start, end } = scope;
    const periods = [
      ...(await periodsWithin(tx, siteId, 'month', start, end)),
      ...(await periodsWithin(tx, siteId, 'day', start, end)),
    ];
    const errorGroups = questions.flatMap(({ errorGroup }) => errorGroup ?? []);
    const texts = { tx, dictionary, siteId, checkTime };
    const steps = await StepTests.prepare(
      texts,
      questions.flatMap(({ step }) => step ?? []),
    );
    const sieve = await sieveOf(tx, dictionary, scope, checkTime);
    const errorGroupIds = await dictionary.find(tx, siteId, TextKind.label, errorGroups);
    const panels = new Panels({ scope, periods, soleRow: sieve.soleRow }, errorGroupIds, steps);
    for (const question of questions) {
      checkTime();
      for (const metric of question.metrics) panels.of(question, metric);
    }

    const filling = { tx, scope, checkTime };
    for (const panel of panels.all) await fillFromRollups(filling, panel);
    const studies = await Studies.open({ ...texts, sieve, steps }, questions);
    const days = periods.filter(({ grain }) => grain === 'day').map(({ firstDay }) => firstDay);
    await fillFromSessions(filling, sieve, panels.all, { studies: studies.all, days });

    const answers: Answer[] = [];
    for (const question of questions) {
      checkTime();
      answers.push(await (studies.answer(question) ?? answerFrom(panels, question, texts)));
    }
    return answers;
  }
}
