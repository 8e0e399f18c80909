import { numbers } from './numbers';

export type Tone = 'good' | 'fair' | 'poor' | 'muted';

export interface Change {
  direction: 'up' | 'down' | 'none';
  tone: Tone;
  text: string;
}

export interface Comparison {
  value: number | null;
  earlier: number | null;
  /** Whether the earlier period had any data. Its figure can be zero although it had. */
  hadData: boolean;
  lowerIsBetter?: boolean;
}

const plainly = (text: string): Change => ({ direction: 'none', tone: 'muted', text });

export function changeOf({ value, earlier, hadData, lowerIsBetter = false }: Comparison): Change {
  if (!hadData || earlier === null) return plainly('No earlier data');
  if (value === null) return plainly('No data');
  if (value === earlier) return plainly('No change');
  const rose = value > earlier;
  const size = Math.abs(value - earlier) / earlier;
  return {
    direction: rose ? 'up' : 'down',
    tone: rose === lowerIsBetter ? 'poor' : 'good',
    text: earlier === 0 ? 'from 0' : numbers.share(size, size < 0.1 ? 1 : 0),
  };
}
