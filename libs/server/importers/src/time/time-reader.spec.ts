import fc from 'fast-check';
import { DateTime } from 'luxon';
import { Notes } from '../notes';
import { TimeReader } from './time-reader';

function read(time: string | number, zone = 'Europe/Paris') {
  const notes = new Notes();
  return { at: new Date(new TimeReader({ timezone: zone }, notes).read(time)).toISOString(), notes: notes.list() };
}

it.each([
  '2026-03-14T15:26:53Z',
  '2026-03-14t15:26:53z',
  '2026-03-14T16:26:53+01:00',
  '2026-03-14 10:26:53-05',
  '2026-03-14 21:11:53 +0545',
  '2026-03-14 15:26:53 UTC',
  '2026-03-14 16:26:53 +0100 CET',
  '2026-03-14T16:26:53+01:00[Europe/Paris]',
  '20260314T152653Z',
  '14/Mar/2026:08:26:53 -0700',
  'Sat, 14 Mar 2026 15:26:53 GMT',
  'Sat Mar 14 2026 16:26:53 GMT+0100 (Central European Standard Time)',
  'Sat Mar 14 15:26:53 UTC 2026',
  'March 14th, 2026 at 3:26:53\u202fPM UTC',
  '1773502013',
  1773502013,
  1773502013000,
  1773502013000000,
])('reads %j without assuming anything', (time) => {
  expect(read(time)).toEqual({ at: '2026-03-14T15:26:53.000Z', notes: [] });
});

it.each(['2026-03-14 16:26', '2026/3/14 16:26:00', '14.03.2026 16:26', '14/03/2026 16:26', '3/14/2026, 4:26 PM'])(
  "reads %j in the site's zone, and says so",
  (time) => {
    expect(read(time)).toEqual({ at: '2026-03-14T15:26:00.000Z', notes: [expect.stringContaining('Europe/Paris')] });
  },
);

it.each([
  ['2026-03-14T15:26:53,5Z', '2026-03-14T15:26:53.500Z'],
  ['2026-03-14T15:26:53.123999999Z', '2026-03-14T15:26:53.123Z'],
  [1773502013.123, '2026-03-14T15:26:53.123Z'],
  ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.000Z'],
  ['14 Mar 2026 12:05 am UTC', '2026-03-14T00:05:00.000Z'],
  ['2026-03-14', '2026-03-13T23:00:00.000Z'],
])('reads %j as %s', (time, at) => expect(read(time).at).toBe(at));

it.each([
  ['2026-10-25 02:30', '2026-10-25T00:30:00.000Z'],
  ['2026-03-29 02:30', '2026-03-29T01:30:00.000Z'],
])('says that a change of the clocks makes %s uncertain', (time, at) => {
  expect(read(time)).toEqual({ at, notes: [expect.anything(), expect.stringContaining('change of the clocks')] });
});

it.each([
  ['03/04/2026 10:00', '--date-order'],
  ['14/03/26', '--date-order'],
  ['2026-03-14 10:00 CST', 'known spelling'],
  ['yesterday', 'known spelling'],
  ['2026-02-30T10:00:00Z', 'not a time that exists'],
  ['2026-03-14T25:00:00Z', 'not a time that exists'],
  ['14 Foo 2026', 'not a time that exists'],
  ['0026-03-14', 'not a time that exists'],
  [20260314, 'not a Unix time'],
  [46095.5, 'not a Unix time'],
])('refuses %j', (time, cause) => expect(() => read(time)).toThrow(cause));

it('gives an instant at which the zone showed that clock', () => {
  const zones = fc.constantFrom('Europe/Paris', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Pacific/Kiritimati');
  const clockAt = (ms: number, zone: string) => DateTime.fromMillis(ms, { zone }).toISO({ includeOffset: false })!;
  fc.assert(
    fc.property(zones, fc.integer({ min: 0, max: 24 * 365 * 10 }), (zone, hours) => {
      const clock = clockAt(Date.UTC(2015, 0) + hours * 3_600_000, zone);
      expect(clockAt(Date.parse(read(clock, zone).at), zone)).toBe(clock);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
