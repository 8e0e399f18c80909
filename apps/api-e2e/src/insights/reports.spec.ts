import { type ApiClient, describeOnEachDatabase, type Install } from '@tidemark/testing';
import { error, event, installWith, RANGE, refusal, report, SITE, speed, visit } from './visits';

const LATER = { at: '2026-03-11T12:00:00Z' };
const EVENTS = [
  visit(
    [
      '/',
      speed({ lcp: 2500 }),
      '/pricing',
      '/pricing',
      event('Buy', { plan: 'Team', amount: 40, order: 1 }),
      event('Buy', { plan: 'Team', amount: 20, order: 2 }),
      '/thanks',
    ],
    { visitor: 'twice', country: 'DE' },
  ),
  visit(['/pricing', event('Buy', { plan: 'Team', amount: 'free' })], {
    visitor: 'twice',
    country: 'DE',
    at: '2026-03-10T18:00:00Z',
    referrer: 'https://duckduckgo.com/',
  }),
  visit(['/', error('Boom'), speed({ cls: 0 }), speed({ lcp: 4001 }), speed({ lcp: 100 })], { device: 'mobile' }),
  visit(['/', '/blog/ΟΔΟΣΑ', error('Late'), speed({ lcp: 9000 }), '/pricing', '/'], LATER),
  visit(['/blog/100%', speed({ lcp: 2500.0001 }), '/blog/b', event('Buy', { plan: null }), '/pricing'], LATER),
  // Without a pageview this is no session, but its event counts.
  visit([event('Buy', { plan: '<b>Solo</b>', constructor: true }), event('Ping')], LATER),
].flat();

const COUNTS = 'totals { occurrences sessions visitors }';
const flat = (rows: any[]) => rows.map(({ value, totals }) => [value, ...Object.values(totals)]);

describeOnEachDatabase('insights', (newDatabase) => {
  let install: Install;
  let admin: ApiClient;

  beforeAll(async () => {
    ({ install, admin } = await installWith(await newDatabase(), { [SITE]: EVENTS.toReversed(), 'other.example': [] }));
  }, 120_000);
  afterAll(() => install.dispose());

  const saveGoal = async (name: string, step: string, more = '') =>
    (await admin.data(`mutation { saveGoal(site: "${SITE}", name: "${name}", step: ${step} ${more}) { id } }`)).saveGoal
      .id;
  const deleteGoal = (id: string) => admin.data(`mutation { deleteGoal(site: "${SITE}", id: ${id}) }`);

  it('counts custom events alike from rollups and from sessions', async () => {
    const fields = `events { ${COUNTS} nameCount names { value ${COUNTS} } }`;
    const { events } = await report(admin, fields);
    expect(events.totals).toEqual({ occurrences: 6, sessions: 3, visitors: 2 });
    expect(flat(events.names)).toEqual([
      ['Buy', 5, 3, 2],
      ['Ping', 1, 0, 0],
    ]);
    expect(await report(admin, fields, '{ dimension: OS, operator: IS_NOT, values: ["none"] }')).toEqual({ events });
  });

  it("breaks an event down by its properties' values, by dimension and over time", async () => {
    const { events } = await report(
      admin,
      `events { named(name: "Buy") {
        properties { name occurrences sum mean }
        values(property: "plan") { value ${COUNTS} }
        inherited: values(property: "constructor") { value totals { occurrences } }
        second: values(property: "order", offset: 1, limit: 1) { value }
        valueCount(property: "plan", search: "SOLO")
        breakdown(by: COUNTRY) { value ${COUNTS} }
        series { totals { occurrences } }
      } }`,
    );
    const { properties, values, inherited, second, valueCount, breakdown, series } = events.named;
    expect(properties.map(Object.values)).toEqual([
      ['plan', 4, null, null],
      ['amount', 3, 60, 30],
      ['order', 2, 3, 1.5],
      ['constructor', 1, null, null],
    ]);
    expect(flat(values)).toEqual([
      ['Team', 3, 2, 1],
      [null, 1, 1, 1],
      ['<b>Solo</b>', 1, 0, 0],
    ]);
    expect(flat(inherited)).toEqual([
      [null, 4],
      ['true', 1],
    ]);
    expect([second, valueCount]).toEqual([[{ value: '1' }], 1]);
    expect(flat(breakdown)).toEqual([
      ['DE', 3, 2, 1],
      [null, 2, 1, 1],
    ]);
    expect(series.slice(8, 12).map((point: any) => point.totals.occurrences)).toEqual([0, 3, 2, 0]);
  });

  it('keeps only the events on a filtered page', async () => {
    const fields = `events { named(name: "Buy") { ${COUNTS} values(property: "plan") { value ${COUNTS} } } }`;
    const { named } = (await report(admin, fields, '{ dimension: PAGE, values: ["/blog/b"] }')).events;
    expect([named.totals.occurrences, flat(named.values)]).toEqual([1, [[null, 1, 1, 1]]]);
  });

  it('gives conversions in total, over time and by any dimension', async () => {
    const totals = 'totals { sessions conversions rate }';
    const { conversions } = await report(
      admin,
      `conversions(goal: { event: "Buy" }) { ${totals} series { ${totals} } breakdownCount(by: PAGE, minSessions: 2)
        breakdown(by: ENTRY_PAGE, sort: RATE) { value ${totals} } pages: breakdown(by: PAGE, limit: 1) { value ${totals} } }`,
    );
    expect(conversions.totals).toEqual({ sessions: 5, conversions: 3, rate: 60 });
    expect(conversions.series.slice(8, 11).map((point: any) => point.totals.rate)).toEqual([null, 200 / 3, 50]);
    expect(flat(conversions.breakdown)).toEqual([
      ['/blog/100%', 1, 1, 100],
      ['/pricing', 1, 1, 100],
      ['/', 3, 1, 100 / 3],
    ]);
    expect([flat(conversions.pages), conversions.breakdownCount]).toEqual([[['/pricing', 4, 3, 75]], 2]);
  });

  it.each([
    ['*', 5],
    ['/blog/*', 2],
    ['/BLOG/*', 0],
    ['/blog/ΟΔΟΣ*', 1],
    ['*%', 1],
    ['/_*', 0],
    ['/p*i*g', 4],
    [`${'*a'.repeat(1000)}*b`, 0],
  ])('matches pattern %# literally but for its stars', async (page, conversions) => {
    const fields = `conversions(goal: { page: "${page}" }) { totals { conversions } }`;
    expect((await report(admin, fields)).conversions.totals).toEqual({ conversions });
  });

  it('matches a pattern against more pages than one read takes', async () => {
    const visits = Array.from({ length: 10_050 }, (_, index) => visit([`/item/${index}`]));
    await install.importEvents('other.example', visits.flat());
    const fields = 'funnel(steps: [{ page: "/item/*" }]) { sessions }';
    expect((await report(admin, fields, '', 'other.example')).funnel).toEqual([{ sessions: 10_050 }]);
  }, 120_000);

  it('applies a new goal to history, as a report and as a filter', async () => {
    const [buy, blog] = [await saveGoal(' Buy 🎉 ', '{ event: "Buy" }'), await saveGoal('Blog', '{ page: "/blog/*" }')];
    const { goals } = await report(admin, 'goals { goal { name step { page event } } totals { conversions } }');
    expect(goals).toEqual([
      { goal: { name: 'Buy 🎉', step: { page: null, event: 'Buy' } }, totals: { conversions: 3 } },
      { goal: { name: 'Blog', step: { page: '/blog/*', event: null } }, totals: { conversions: 2 } },
    ]);

    const traffic = async (...filters: string[]) => {
      const given = filters.map((filter) => `{ dimension: GOAL, ${filter} }`).join();
      return Object.values((await report(admin, 'traffic { totals { sessions pageviews } }', given)).traffic.totals);
    };
    expect(await traffic('values: ["Buy 🎉"]')).toEqual([3, 8]);
    expect(await traffic('values: ["Buy 🎉", "Blog"]')).toEqual([4, 12]);
    expect(await traffic('values: ["Buy 🎉"]', 'values: ["Blog"]')).toEqual([1, 3]);
    expect(await traffic('operator: IS_NOT, values: ["Buy 🎉"]')).toEqual([2, 5]);
    expect(await traffic('operator: CONTAINS, values: ["BLO"]')).toEqual([2, 7]);

    expect(await saveGoal('Blog', '{ page: "/thanks" }', `id: ${blog}`)).toBe(blog);
    expect(await traffic('values: ["Blog"]')).toEqual([1, 4]);
    await Promise.all([buy, blog].map(deleteGoal));
    await expect(traffic('values: ["Blog"]')).rejects.toThrow('This site has no goal "Blog".');
  });

  it('follows a funnel in order, with an event of its own for each step', async () => {
    const { funnel, reloads } = await report(
      admin,
      `funnel(steps: [{ page: "/" }, { page: "/pricing" }, { event: "Buy" }, { event: "Never" }]) {
        sessions dropped percentOfFirst percentOfPrevious avgSeconds }
       reloads: funnel(steps: [{ page: "/pricing" }, { page: "/pricing" }]) { sessions }`,
    );
    expect(funnel.map(Object.values)).toEqual([
      [3, 0, 100, null, null],
      [2, 1, 200 / 3, 200 / 3, 30],
      [1, 1, 100 / 3, 50, 20],
      [0, 1, 0, 0, null],
    ]);
    expect(reloads).toEqual([{ sessions: 4 }, { sessions: 1 }]);
  });

  it('tells where sessions came from and went next', async () => {
    const fields = '{ views entries exits sources { value views } previous { value views } next { value views } }';
    const { pricing, blog } = await report(
      admin,
      `pricing: paths(page: "/pricing", limit: 2) ${fields} blog: paths(page: "/blog/*") ${fields}`,
    );
    const once = (...values: (string | null)[]) => values.map((value) => ({ value, views: 1 }));
    expect(pricing).toEqual({
      ...{ views: 4, entries: 1, exits: 2 },
      ...{ sources: once('DuckDuckGo'), previous: once('/', '/blog/b'), next: once('/', '/thanks') },
    });
    expect(blog).toEqual({
      ...{ views: 2, entries: 1, exits: 0 },
      ...{ sources: once(null), previous: once('/'), next: [{ value: '/pricing', views: 2 }] },
    });
  });

  it('groups sessions by what they met on landing, and says when they are too few', async () => {
    const cohort = '{ sessions bounceRate conversions }';
    const { impact } = await report(
      admin,
      `impact(goal: { event: "Buy" }) { withError ${cohort} withoutError ${cohort} findings { page }
        speed(measure: LCP) { good ${cohort} needsImprovement ${cohort} poor ${cohort} }
        errorGroups { message estimate { verdict affected gain } } }`,
    );
    expect(Object.values<object>(impact.speed).map(Object.values)).toEqual([
      [1, 0, 1],
      [1, 0, 1],
      [1, 100, 0],
    ]);
    expect([impact.withError, impact.withoutError].map(Object.values)).toEqual([
      [1, 100, 0],
      [4, 25, 3],
    ]);
    expect(impact.errorGroups).toEqual([
      { message: 'Boom', estimate: { verdict: 'TOO_FEW_SESSIONS', affected: 1, gain: null } },
    ]);
    expect(impact.findings).toEqual([]);
  });

  it.each([
    ['funnel(steps: []) { sessions }', 'A funnel needs at least one step.'],
    [`funnel(steps: [${'{ page: "/" }'.repeat(9)}]) { sessions }`, 'A funnel has at most 8 steps, not 9.'],
    ['funnel(steps: [{ page: "/" }, {}]) { sessions }', 'Step 2 has neither a page nor an event.'],
    ['funnel(steps: [{ page: "/", event: "Buy" }]) { sessions }', 'Step 1 has both a page and an event.'],
    ['impact(goal: { event: "" }) { withError { sessions } }', 'The goal has an empty event name.'],
    [`paths(page: "${'*'.repeat(2049)}") { views }`, 'The request has more than 2,048 characters in its page.'],
    ['impact { findings(limit: 101) { page } }', 'The limit must be from 0 to 100, not 101.'],
    ['traffic { breakdown(by: GOAL) { value } }', 'GOAL is for filters.'],
  ])('refuses bad report %#, and names the cause', async (fields, cause) => {
    const query = `{ report(site: "${SITE}", ${RANGE}) { ${fields} } }`;
    expect(await refusal(admin, query)).toContain(`BAD_USER_INPUT: ${cause}`);
  });

  it('saves, changes and deletes funnels', async () => {
    const save = (name: string, steps: string, more = '') =>
      `mutation { saveFunnel(site: "${SITE}", name: "${name}", steps: ${steps} ${more}) { id } }`;
    const list = async () => (await admin.data(`{ funnels(site: "${SITE}") { name steps { page event } } }`)).funnels;
    const { id } = (await admin.data(save('Shop', '[{ page: "/" }]'))).saveFunnel;
    await admin.data(save("It's; --", '[{ page: "/a" }, { event: "Buy" }]', `id: ${id}`));
    expect(await refusal(admin, save('Empty', '[]', `id: ${id}`))).toContain('needs at least one step');
    expect(await list()).toEqual([
      {
        name: "It's; --",
        steps: [
          { page: '/a', event: null },
          { page: null, event: 'Buy' },
        ],
      },
    ]);
    await admin.data(`mutation { deleteFunnel(site: "${SITE}", id: ${id}) }`);
    expect(await list()).toEqual([]);
  });

  it("refuses a goal that is unnamed, named twice, unreachable, another site's or one too many", async () => {
    const id = await saveGoal('Taken', '{ event: "Buy" }');
    await expect(saveGoal(' ', '{ event: "Buy" }')).rejects.toThrow('A goal needs a name.');
    await expect(saveGoal('x'.repeat(101), '{ event: "Buy" }')).rejects.toThrow('at most 100 characters, not 101');
    await expect(saveGoal('Taken ', '{ page: "/" }')).rejects.toThrow('already has a goal named "Taken"');
    await expect(saveGoal('Typo', '{ page: "pricing" }')).rejects.toThrow('No page can match "pricing"');
    for (const mutation of [
      `deleteGoal(site: "other.example", id: ${id})`,
      `saveGoal(site: "other.example", id: ${id}, name: "Mine", step: { page: "/" }) { id }`,
    ]) {
      expect(await refusal(admin, `mutation { ${mutation} }`)).toContain('This site has no goal with the id');
    }
    const outcomes = await Promise.allSettled(
      Array.from({ length: 50 }, (_, n) => saveGoal(`Goal ${n}`, '{ page: "/" }')),
    );
    const refused = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? outcome.reason.message : []));
    expect(refused).toEqual(['A site has at most 50 goals. Delete one first.']);
  }, 30_000);
});
