import { type Preset, presetRange, rangeWithData, stepped, usualInterval } from './ranges';

const site = { today: '2024-03-15', firstDay: '2021-07-04', lastDay: '2024-03-15' };

describe('ranges', () => {
  it.each<[Preset, string, string, string]>([
    ['today', '2024-03-15', '2024-03-15', 'HOUR'],
    ['yesterday', '2024-03-14', '2024-03-14', 'HOUR'],
    ['7d', '2024-03-09', '2024-03-15', 'DAY'],
    ['30d', '2024-02-15', '2024-03-15', 'DAY'],
    ['90d', '2023-12-17', '2024-03-15', 'DAY'],
    ['month', '2024-03-01', '2024-03-15', 'DAY'],
    ['last-month', '2024-02-01', '2024-02-29', 'DAY'],
    ['12mo', '2023-04-01', '2024-03-15', 'MONTH'],
    ['all', '2021-07-04', '2024-03-15', 'MONTH'],
  ])('%s runs from %s to %s, by %s', (preset, start, end, interval) => {
    const range = presetRange(preset, site);
    expect([range, usualInterval(range)]).toEqual([{ preset, start, end }, interval]);
  });

  it('steps months by months, and finds the preset again', () => {
    const january = stepped(presetRange('last-month', site), -1, site)!;
    expect(january).toEqual({ start: '2024-01-01', end: '2024-01-31' });
    expect(stepped(january, 1, site)?.preset).toBe('last-month');
  });

  it('never steps past today', () => {
    expect(stepped({ start: '2024-03-06', end: '2024-03-12' }, 1, site)?.preset).toBe('7d');
    expect(stepped(presetRange('7d', site), 1, site)).toBeUndefined();
  });

  it('offers the latest days with data for a range outside them, and all time for a gap', () => {
    expect(rangeWithData({ start: '2020-01-01', end: '2020-01-31' }, site)).toEqual({
      start: '2024-02-15',
      end: '2024-03-15',
    });
    expect(rangeWithData({ start: '2022-01-01', end: '2022-01-31' }, site)?.preset).toBe('all');
    expect(rangeWithData(presetRange('all', site), site)).toBeUndefined();
  });
});
