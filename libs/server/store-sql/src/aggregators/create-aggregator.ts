import type { MetricName } from '@tidemark/query';
import type { Memory } from '../memory';
import type { HitTest } from '../scan/compiled-filter';
import type { Aggregator } from './aggregator';
import { ConversionAggregator } from './conversions';
import { DistributionAggregator } from './distribution';
import { ErrorAggregator } from './errors';
import { EventAggregator } from './events';
import { CountAggregator, PhaseAggregator } from './samples';
import { TrafficAggregator } from './traffic';
import { TrafficCountAggregator } from './traffic-counts';

export interface AggregatorOptions {
  goal?: HitTest;
  isBrief?: boolean;
}

export function createAggregator(metric: MetricName, memory: Memory, options: AggregatorOptions): Aggregator {
  switch (metric) {
    case 'traffic':
      return options.isBrief ? new TrafficCountAggregator(memory) : new TrafficAggregator(memory);
    case 'conversions':
      return new ConversionAggregator(memory, options.goal);
    case 'errors':
      return new ErrorAggregator(memory);
    case 'events':
      return new EventAggregator(memory);
    case 'samples':
      return new CountAggregator(memory);
    case 'lcpPhases':
      return new PhaseAggregator(memory);
    default:
      return new DistributionAggregator(memory, metric, options.isBrief ?? false);
  }
}
