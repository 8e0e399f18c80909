import type { Incident } from '@tidemark/database';
import { DAY_MS, type ErrorState, type MessageItem, REPORT_LIMITS } from '@tidemark/dto';
import { groupsOfAllTime, justThese, readDecisions, resolvedGroups, stateOf } from '@tidemark/error-workflow';
import type { Ranking } from '@tidemark/query';
import { counted, grouped, lastHours, oneLine } from '../words';
import { alreadyTold, HOUR_MS, type News, type Watch, type Watcher } from './watcher';

/** Anyone can post errors, so a flood of made-up ones must not become a flood of messages. */
const MAX_OPEN = 100;
const MAX_LISTED = 10;
/** How long a group has to reach the alert's minimum. */
const NEW_FOR_MS = 7 * DAY_MS;

interface Group {
  id: string;
  /** Each return after being resolved is a subject of its own. */
  subject: string;
  state: ErrorState;
  message: string;
  occurrences: number;
  isNew: boolean;
  isRecent: boolean;
}

const groupOf = ({ subject }: Incident): string => subject.split(' ')[1] ?? '';

/** The groups that are new, have been resolved, or have an incident. */
async function groupsOfInterest({ database, reports, site, alert, open, now }: Watch): Promise<Map<string, Group>> {
  const decisions = await readDecisions(database, site.id);
  const newSince = Math.max(alert.watchingSince, now - NEW_FOR_MS);
  const newOnes: Ranking = {
    by: ['errors', 'occurrences'],
    atLeast: [['errors', 'firstSeen'], newSince],
    limit: REPORT_LIMITS.rows,
    offset: 0,
  };
  const known = justThese([...resolvedGroups(decisions), ...open.map(groupOf)]);
  const recentSince = Math.max(alert.watchingSince, now - (alert.rule.hours ?? 1) * HOUR_MS);

  const groups = new Map<string, Group>();
  for (const { value, latest, figures } of (await groupsOfAllTime(reports, site, [newOnes, known], now)).flat()) {
    const { occurrences, firstSeen, lastSeen } = figures.errors;
    const id = value ?? '';
    const decided = decisions.get(id);
    groups.set(id, {
      id,
      subject: decided ? `returned ${id} ${decided.decidedAt}` : `new ${id}`,
      state: stateOf(decided, lastSeen),
      message: oneLine(latest?.message ?? ''),
      occurrences,
      isNew: (firstSeen ?? 0) >= newSince,
      isRecent: (lastSeen ?? 0) >= recentSince,
    });
  }
  return groups;
}

function listed(items: MessageItem[]): News['content']['sections'] {
  const rest = items.length > MAX_LISTED ? [{ text: `And ${grouped(items.length - MAX_LISTED)} more.` }] : [];
  return [{ items: [...items.slice(0, MAX_LISTED), ...rest] }];
}

function whyEnded(incident: Incident, group: Group | undefined, hours: number): string | undefined {
  if (group?.state === 'IGNORED') return 'ignored';
  // It may have been resolved and come back between two checks.
  const wasResolved =
    group?.state === 'RESOLVED' || (group?.state === 'REGRESSED' && group.subject !== incident.subject);
  if (wasResolved) return 'resolved';
  return group?.isRecent ? undefined : `not seen in ${lastHours(hours)}`;
}

function endedNews({ site, alert, open, link }: Watch, groups: Map<string, Group>): News | undefined {
  const ended = open.flatMap((incident) => {
    const why = whyEnded(incident, groups.get(groupOf(incident)), alert.rule.hours ?? 1);
    return why ? [{ incident, why }] : [];
  });
  if (ended.length === 0) return undefined;
  const items = ended.map(({ incident, why }) => {
    return { text: incident.description, value: why, url: link(`errors/${groupOf(incident)}`) };
  });
  const title = `${ended.length === 1 ? 'An error is' : `${ended.length} errors are`} over on ${site.domain}`;
  return {
    content: { type: 'alert.recovered', title, sections: listed(items), url: link('errors') },
    ends: ended.map(({ incident }) => incident),
  };
}

function startedNews({ site, link }: Watch, groups: Group[]): News | undefined {
  if (groups.length === 0) return undefined;
  const regressions = groups.filter(({ state }) => state === 'REGRESSED').length;
  const counts = [
    ...(groups.length > regressions ? [counted(groups.length - regressions, 'new error')] : []),
    ...(regressions > 0 ? [counted(regressions, 'regression')] : []),
  ];
  const items = groups.map(({ id, state, message, occurrences }) => ({
    text: message,
    value: state === 'REGRESSED' ? 'resolved, and back' : `new, ${counted(occurrences, 'time')}`,
    url: link(`errors/${id}`),
  }));
  const title = `${counts.join(' and ')} on ${site.domain}`;
  return {
    content: { type: 'alert.started', title, sections: listed(items), url: link('errors') },
    starts: groups.map(({ subject, message }) => ({ subject, description: message, endedAt: null })),
  };
}

/** Each group is an incident of its own. Those that start or end at one check share a message. */
export const watchErrors: Watcher = async (watch) => {
  const groups = await groupsOfInterest(watch);
  const { minimum = 1 } = watch.alert.rule;
  const alarming = [...groups.values()].filter(
    ({ state, isNew, isRecent, occurrences }) =>
      isRecent && (state === 'REGRESSED' || (state === 'OPEN' && isNew && occurrences >= minimum)),
  );
  const told = await alreadyTold(
    watch,
    alarming.map(({ subject }) => subject),
  );

  const ended = endedNews(watch, groups);
  const stillOpen = watch.open.filter((incident) => !ended?.ends?.includes(incident));
  const untold = alarming
    .filter(({ id, subject }) => !told.has(subject) && !stillOpen.some((incident) => groupOf(incident) === id))
    .slice(0, Math.max(0, MAX_OPEN - stillOpen.length));
  const count = stillOpen.length + untold.length;
  return {
    reading: count > 0 ? `${counted(count, 'new or regressed error')}.` : 'No new or regressed error.',
    news: [ended, startedNews(watch, untold)].filter((news) => news !== undefined),
  };
};
