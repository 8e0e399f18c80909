import { Install } from '@tidemark/testing';

const SITE = 'site: "sample.example"';

const install = new Install();
afterAll(() => install.dispose());

it('gives the sample site goals and funnels that its traffic reaches, and findings', async () => {
  await install.addUser('admin@example.com', 'admin');
  await install.run(['demo']);
  await install.start();
  const admin = await install.signIn('admin@example.com');
  const { sites, funnels, goals } = await admin.data(
    `{ sites { firstDay } funnels(${SITE}) { steps { page event } } goals(${SITE}) { step { page event } } }`,
  );
  const { report } = await admin.data(
    `query ($start: Date, $steps: [Step!]!, $goal: Step) { report(${SITE}, start: $start) {
      goals { totals { conversions } } funnel(steps: $steps) { sessions } impact(goal: $goal) { findings { page } } } }`,
    { start: sites[0].firstDay, steps: funnels[0].steps, goal: goals[0].step },
  );
  expect(report.goals.map(({ totals }: any) => totals.conversions > 100)).toEqual([true, true, true, true]);
  expect(report.funnel.at(-1).sessions).toBeGreaterThan(100);
  expect(report.impact.findings).toContainEqual({ page: '/' });
}, 240_000);
