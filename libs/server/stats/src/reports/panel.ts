import { keyOfStep, type StepTests } from '../goals/step-tests';
import { stepTable } from '../goals/step-table';
import { FIELD } from '../sessions/session';
import { type KeyOf, keyReaderOf } from '../tallies/groupings';
import { type MetricName, METRICS } from '../tallies/metrics';
import { NO_ROW, Table } from '../tallies/table';
import { type Ground, groupingOf, plan, type Plan } from './plan';
import type { Question } from './question';
import { Timeline } from './timeline';

/** A table that some question needs, and how to fill it. */
export interface Panel {
  table: Table;
  plan: Plan;
  timeline: Timeline | undefined;
}

/** The panels of one scope. Questions that need the same table, such as a breakdown and its row count, share it. */
export class Panels {
  private readonly byKey = new Map<string, Panel>();

  constructor(
    private readonly ground: Ground,
    private readonly errorGroupIds: Map<string, number>,
    private readonly steps: StepTests,
  ) {}

  get all(): Panel[] {
    return [...this.byKey.values()];
  }

  of(question: Question, metric: MetricName): Panel {
    const { shape, errorGroup, step } = question;
    const grouping = shape.kind === 'breakdown' ? shape.by : shape.kind === 'series' ? shape.interval : 'total';
    const key = `${metric} ${grouping} ${errorGroup ?? ''} ${step ? keyOfStep(step) : ''}`;
    const panel = this.byKey.get(key) ?? this.create(question, metric);
    this.byKey.set(key, panel);
    return panel;
  }

  private create(question: Question, metric: MetricName): Panel {
    const planned = plan(this.ground, question, metric);
    const timeline =
      question.shape.kind === 'series' ? new Timeline(this.ground.scope, question.shape.interval) : undefined;
    const keyOf: KeyOf = timeline ? (hit) => timeline.bucketOf(hit.at) : keyReaderOf(groupingOf(question));
    if (question.step)
      return { table: stepTable(metric, keyOf, this.steps.of(question.step)), plan: planned, timeline };
    return { table: new Table(METRICS[metric], this.narrowed(keyOf, question.errorGroup)), plan: planned, timeline };
  }

  private narrowed(keyOf: KeyOf, errorGroup: string | undefined): KeyOf {
    if (errorGroup === undefined) return keyOf;
    const id = this.errorGroupIds.get(errorGroup);
    return (hit, session) => (hit.fields[FIELD.errorGroup] === id ? keyOf(hit, session) : NO_ROW);
  }
}
