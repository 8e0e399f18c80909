import { previousScope, yearEarlierScope } from '@tidemark/query';
import { Arg, Field, ObjectType } from 'type-graphql';
import { ReportInsights } from '../insights/report-insights';
import { DateScalar, DateTimeScalar } from '../scalars';
import { ErrorReport } from './error-report';
import { PerformanceReport } from './performance-report';
import { TrafficReport } from './traffic-report';

const ToSameTime = (): ReturnType<typeof Arg> =>
  Arg('toSameTime', () => Boolean, {
    defaultValue: false,
    description: 'If this range includes today, stops the other at the same local time of its matching day.',
  });

@ObjectType({ description: "A site's figures over a range of days, under filters." })
export class Report extends ReportInsights {
  @Field(() => DateScalar, { description: 'The first day.' })
  start(): number {
    return this.section.scope.start;
  }

  @Field(() => DateScalar, { description: 'The last day.' })
  end(): number {
    return this.section.scope.end;
  }

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'Where a comparison with `toSameTime` stops. Else null, also if retention has closed that day.',
  })
  until(): number | undefined {
    return this.section.scope.until;
  }

  @Field(() => Report, { description: 'The same filters over as many days, ending the day before `start`.' })
  previous(@ToSameTime() toSameTime: boolean): Report {
    return new Report(this.section.within(previousScope(this.section.scope, toSameTime)));
  }

  @Field(() => Report, { description: 'The same filters and dates a year before. 29 February becomes the 28th.' })
  yearEarlier(@ToSameTime() toSameTime: boolean): Report {
    return new Report(this.section.within(yearEarlierScope(this.section.scope, toSameTime)));
  }

  @Field(() => TrafficReport, { description: 'Visitors, sessions and pageviews.' })
  traffic(): TrafficReport {
    return new TrafficReport(this.section);
  }

  @Field(() => PerformanceReport, { description: 'Load time and Web Vitals.' })
  performance(): PerformanceReport {
    return new PerformanceReport(this.section);
  }

  @Field(() => ErrorReport, { description: 'JavaScript errors.' })
  errors(): ErrorReport {
    return new ErrorReport(this.section);
  }
}
