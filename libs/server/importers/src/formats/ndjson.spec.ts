import { pageview, read, toLines } from '../../test/read';

it('hands every time on as an instant, and reports those that it cannot', async () => {
  const times = ['2026-07-01 12:00:00', '2026-07-01T12:00:00+02:00', 1782900000, '07/01/2026 12:00'];
  const { events, skips, notes } = await read(toLines(times.map((at) => pageview('a', { at }))));
  expect(events.map((event) => event.at)).toEqual(Array(3).fill('2026-07-01T10:00:00.000Z'));
  expect(skips).toEqual([{ line: 4, skipped: 'ambiguous', cause: expect.stringContaining('"07/01/2026 12:00"') }]);
  expect(notes).toEqual(["Times without a zone were read in Europe/Paris, the site's zone (1 line)."]);
});

it("leaves an event's other faults to validation, and does not check its host", async () => {
  const event = { type: 'pageview', visitor: 7, url: 'https://elsewhere.example/' };
  expect((await read(toLines([event]))).readings).toEqual([{ line: 1, event }]);
});

it('does not take just any JSON for events', async () => {
  await expect(read('{"id":1,"name":"Lamp","price":20}\n')).rejects.toThrow('no known format');
});
