import { pageview, read, toLines } from '../../test/read';
import { EVENTS } from '../../test/tables';

it('hands every time on as an instant, and reports those that it cannot', async () => {
  const times = ['2026-07-01 12:00:00', '2026-07-01T12:00:00+02:00', 1782900000, '07/01/2026 12:00'];
  const { events, skips, notes } = await read(toLines(times.map((at) => pageview('a', { at }))));
  expect(events.map((event) => event.at)).toEqual(Array(3).fill('2026-07-01T10:00:00.000Z'));
  expect(skips).toEqual([{ line: 4, skipped: 'ambiguous', cause: expect.stringContaining('"07/01/2026 12:00"') }]);
  expect(notes).toEqual(["Times without a zone were read in Europe/Paris, the site's zone (1 line)."]);
});

it("leaves an event's other problems to validation, and does not check its host", async () => {
  const event = { type: 'pageview', visitor: 7, url: 'https://elsewhere.example/' };
  expect((await read(toLines([event]))).readings).toEqual([{ line: 1, event }]);
});

it('does not take just any JSON for events', async () => {
  await expect(read('{"id":1,"name":"Lamp","price":20}\n')).rejects.toThrow('no known format');
});

it('reads events that a converter wrote with other names, and with all values as text', async () => {
  const asText = (value: unknown) => (typeof value === 'object' ? JSON.stringify(value) : String(value));
  const converted = EVENTS.map((event) => ({
    ...{ 'Load Time': '', Colour: 'red' },
    ...Object.fromEntries(Object.entries(event).map(([name, value]) => [name.toUpperCase(), asText(value)])),
  }));
  const { events, notes } = await read(JSON.stringify(converted));
  expect(events).toEqual(EVENTS);
  expect(notes).toEqual(['Unknown fields were left out: "Colour".']);
});

it.each([toLines(EVENTS), `${JSON.stringify(EVENTS, null, 2)}\n`])('passes over comments and fences', async (text) => {
  const { events, skips } = await read(`// Exported, as {"asked\n\`\`\`json\n${text}\`\`\`\n`);
  expect(events).toEqual(EVENTS);
  expect(skips.map(({ skipped }) => skipped)).toEqual(['comment', 'comment', 'comment']);
});
