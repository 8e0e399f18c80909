import { describeInBrowser } from '@tidemark/testing';
import { tag, useVisit } from './visit';

const signal = (name: string, value: string) =>
  `Object.defineProperty(navigator, '${name}', { value: ${value}, configurable: true })`;

describeInBrowser('opting out', () => {
  const visit = useVisit();

  it.each([
    ['tidemark_ignore', `localStorage.tidemark_ignore = 'true'`, 'delete localStorage.tidemark_ignore'],
    ['Do Not Track', signal('doNotTrack', '"1"'), 'delete navigator.doNotTrack'],
    ['Do Not Track', signal('globalPrivacyControl', 'true'), 'delete navigator.globalPrivacyControl'],
  ])('sends nothing, and says "%s", after %s', async (reason, optOut, optIn) => {
    await Promise.all([
      visit.explanation(reason),
      visit.open(`<script>${optOut}</script>${tag('data-dnt data-debug')}`),
    ]);
    await visit.run(`tidemark.track('Hidden'); tidemark.captureError('Hidden'); ${optIn}`);
    await visit.settle();
    expect(visit.site.events()).toHaveLength(1);
  });

  it('heeds the signals only with data-dnt, and is silent without data-debug', async () => {
    const said: string[] = [];
    visit.page.on('console', (message) => said.push(message.text()));
    await visit.open(
      `<script>${signal('doNotTrack', '"1"')}; ${signal('globalPrivacyControl', 'true')}</script>${tag()}`,
    );
    await visit.run(`tidemark.track('')`);
    await visit.settle();
    expect(visit.site.views()).toEqual(['/']);
    expect(said).toEqual([]);
  });

  it.each([
    ['no data-site', '<script defer src="/tracker.js" data-debug></script>'],
    ['not http(s)', `<iframe srcdoc='${tag('data-debug')}'></iframe>`],
  ])('says "%s"', async (reason, html) => {
    await Promise.all([visit.explanation(reason), visit.open(html)]);
    await visit.open(tag(), '/next');
    await visit.settle();
    expect(visit.site.events()).toMatchObject([{ url: `${visit.site.origin}/next` }, { type: 'custom' }]);
  });
});
