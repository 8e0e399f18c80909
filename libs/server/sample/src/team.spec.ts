import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { DAY_MS } from '@tidemark/dto';
import { sampleSourceMap } from './bundle';
import { sampleEvents } from './sample-events';
import { sampleTeamWork } from './team';

const NOW = Date.parse('2026-03-12T12:00Z');
const errors = [...sampleEvents({ now: NOW, days: 120 })].filter((event) => event.type === 'error');
const work = sampleTeamWork(NOW, { days: 120 });

it("has a map for each error's release, which leads to the line that would throw it", () => {
  const map = new TraceMap(sampleSourceMap());
  const lines = new Map<string, string>();
  for (const { message, stack, release } of errors) {
    expect(work.releases).toContain(release);
    const found = originalPositionFor(map, { line: 1, column: Number(/app\.js:1:(\d+)/.exec(stack!)![1]) - 1 });
    lines.set(message, sourceContentFor(map, found.source!)!.split('\n')[found.line! - 1]!.slice(found.column!));
  }
  expect(Object.fromEntries(lines)).toMatchObject({
    'TypeError: menu.closeAll is not a function': 'closeAll();',
    "TypeError: Cannot read properties of undefined (reading 'currency')": 'currency };',
    'TypeError: Failed to fetch': 'fetch(STATUS_URL);',
  });
});

it('shows an error in each state, and notes, within the last 30 days', () => {
  const recent = errors.filter(({ at }) => Date.parse(at) > NOW - 30 * DAY_MS);
  const states = [...new Map(recent.map(({ message, at }) => [message, Date.parse(at)]))].map(([message, lastSeen]) => {
    const made = work.decisions.find((decision) => decision.message === message);
    return made?.decision === 'RESOLVED' && lastSeen > made.at ? 'REGRESSED' : (made?.decision ?? 'OPEN');
  });
  expect(new Set(states)).toEqual(new Set(['OPEN', 'RESOLVED', 'REGRESSED', 'IGNORED']));
  expect(work.notes.filter(({ day }) => day > NOW / DAY_MS - 30).length).toBeGreaterThanOrEqual(4);
});
