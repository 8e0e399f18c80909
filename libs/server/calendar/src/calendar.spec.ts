import { fromDayNumber, toDayNumber } from '@tidemark/dto';
import fc from 'fast-check';
import { Calendar, endOfMonth, startOfMonth, startOfWeek, yearBefore } from '.';

const iso = (instant: number) => new Date(instant).toISOString().replace(':00.000', '');

describe('Calendar', () => {
  it.each([
    ['half an hour off', 'Asia/Kolkata', '2026-03-01', '2026-02-28T18:30Z', 24],
    ['clocks go forward', 'Europe/Berlin', '2026-03-29', '2026-03-28T23:00Z', 23],
    ['clocks go back', 'Europe/Berlin', '2026-10-25', '2026-10-24T22:00Z', 25],
    ['midnight is skipped', 'America/Santiago', '2026-09-06', '2026-09-06T04:00Z', 23],
    ['midnight comes twice', 'America/Havana', '2026-11-01', '2026-11-01T04:00Z', 25],
    ['clocks change by half an hour', 'Australia/Lord_Howe', '2026-10-04', '2026-10-03T13:30Z', 23.5],
    ['a whole day is skipped', 'Pacific/Apia', '2011-12-30', '2011-12-30T10:00Z', 0],
  ])('bounds a day: %s', (_, zone, date, start, hours) => {
    const [calendar, day] = [Calendar.of(zone), toDayNumber(date)];
    expect(iso(calendar.startOf(day))).toBe(start);
    expect((calendar.startOf(day + 1) - calendar.startOf(day)) / 3_600_000).toBe(hours);
  });

  it('puts an instant on the day that Intl names', () => {
    const zones = fc.constantFrom('Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kathmandu', 'America/Havana');
    const instants = fc.integer({ min: 1_400_000, max: 1_900_000 }).map((step) => step * 900_000);
    fc.assert(
      fc.property(zones, instants, (timeZone, instant) => {
        const named = new Date(instant).toLocaleDateString('sv', { timeZone });
        expect(fromDayNumber(Calendar.of(timeZone).dayOf(instant))).toBe(named);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('finds the same time on the clock, across a change of offset', () => {
    const noonInSummer = Date.parse('2026-04-01T10:00Z');
    expect(iso(Calendar.of('Europe/Berlin').sameTimeOn(toDayNumber('2026-03-25'), noonInSummer))).toBe(
      '2026-03-25T11:00Z',
    );
  });
});

it.each([
  [startOfWeek, '2026-03-01', '2026-02-23'],
  [startOfWeek, '1969-12-31', '1969-12-29'],
  [startOfMonth, '2024-02-29', '2024-02-01'],
  [endOfMonth, '2024-02-01', '2024-02-29'],
  [yearBefore, '2024-02-29', '2023-02-28'],
])('%p of %s is %s', (move, from, to) => expect(fromDayNumber(move(toDayNumber(from)))).toBe(to));
