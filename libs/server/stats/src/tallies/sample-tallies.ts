import { LCP_PHASES, type LcpPhases } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import { TIME_SCALE } from '../sessions/scale';
import { FIELD, type Hit } from '../sessions/session';
import type { Tally } from './tally';

export class CountTally implements Tally<{ count: number }> {
  private count = 0;

  add(): void {
    this.count++;
  }

  write(writer: ByteWriter): void {
    writer.uint(this.count);
  }

  absorb(reader: ByteReader): void {
    this.count += reader.uint();
  }

  figures(): { count: number } {
    return { count: this.count };
  }
}

/** The mean of each phase, or zeros without samples. */
export type PhaseFigures = LcpPhases & { samples: number };

export class PhaseTally implements Tally<PhaseFigures> {
  private samples = 0;
  private sums = LCP_PHASES.map(() => 0);

  add({ fields }: Hit): void {
    this.samples++;
    this.sums = this.sums.map((sum, phase) => sum + (fields[FIELD.firstLcpPhase + phase] ?? 0));
  }

  write(writer: ByteWriter): void {
    for (const value of [this.samples, ...this.sums]) writer.uint(value);
  }

  absorb(reader: ByteReader): void {
    this.samples += reader.uint();
    this.sums = this.sums.map((sum) => sum + reader.uint());
  }

  figures(): PhaseFigures {
    const { samples } = this;
    const means = LCP_PHASES.map((phase, at) => [phase, (this.sums[at] ?? 0) / (samples || 1) / TIME_SCALE]);
    return { samples, ...(Object.fromEntries(means) as LcpPhases) };
  }
}
