import { describeInBrowser } from '@tidemark/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD } from './recorder';
import { tag, useVisit } from './visit';

describeInBrowser('installing', () => {
  const visit = useVisit();
  const vitalsStarted = () => visit.page.waitForFunction(() => (globalThis as any).tidemark.measuring);

  async function expectWholeVisit() {
    await vitalsStarted();
    await visit.leave();
    await visit.site.until(() => visit.site.events().length >= 3);
    expect(
      visit.site
        .events()
        .map(({ type }) => type)
        .sort(),
    ).toEqual(['leave', 'pageview', 'performance']);
  }

  it('counts once with the tag there twice', async () => {
    await visit.open(tag('id="tidemark"') + tag());
    await expectWholeVisit();
  });

  it('finds the collector and the vitals part beside a proxied script', async () => {
    await visit.open(tag('', '/stats/t/tracker.js?v=2'));
    await expectWholeVisit();
    expect(visit.site.fetched).toContain('/stats/t/tracker-vitals.js');
    expect(new Set(visit.site.posts.map(({ path }) => path))).toEqual(new Set(['/stats/t/collect']));
  });

  it('sends to data-endpoint, and loads no vitals when told so', async () => {
    await visit.open(tag('data-endpoint="/api/e" data-vitals="false"'));
    await visit.settle();
    expect(visit.site.posts[0]!.path).toBe('/api/e');
    expect(visit.site.fetched).not.toContain('/tracker-vitals.js');
  });

  it.each([
    ["script-src 'self'", tag()],
    ["script-src 'nonce-abc'", tag('nonce="abc"')],
    ["script-src 'nonce-abc' 'strict-dynamic'", tag('nonce="abc"')],
    [
      "script-src 'self'; require-trusted-types-for 'script'",
      `${tag('data-vitals="false"')}<script defer src="/tracker-vitals.js"></script>`,
    ],
  ])('works under the policy %s', async (policy, html) => {
    const violations: string[] = [];
    visit.page.on(
      'console',
      (message) => /Content.Security|Trusted/i.test(message.text()) && violations.push(message.text()),
    );
    visit.site.page('/', html, {
      'content-security-policy': `default-src 'none'; img-src 'self'; connect-src 'self'; ${policy}`,
    });
    await visit.page.goto(visit.site.origin);
    await expectWholeVisit();
    expect(violations).toEqual([]);
  });

  it('works as a module, with calls before init, and beside a tag', async () => {
    await visit.open(`<script type="module">
      import { captureError, init, track } from '/lib/index.js';
      track('Before');
      init({ site: 'shop.example', endpoint: '/collect', release: 'r1', hash: false });
      init({ site: 'shop.example', endpoint: '/collect' });
      location.hash = 'top';
      captureError(Error('After'));
    </script>${tag()}`);
    await vitalsStarted();
    await visit.settle();
    await visit.leave();
    expect(visit.site.events().filter(({ name }) => !name?.startsWith('settled'))).toMatchObject([
      { type: 'pageview' },
      { name: 'Before' },
      { message: 'Error: After', release: 'r1' },
      { type: 'performance' },
      { type: 'leave' },
    ]);
  });

  it('counts a visit whose storage is blocked', async () => {
    visit.site.page('/', tag(), { 'content-security-policy': 'sandbox allow-scripts' });
    await visit.page.goto(visit.site.origin);
    await expect(visit.page.evaluate('localStorage')).rejects.toThrow(/sandboxed/);
    await visit.settle();
    expect(visit.site.views()).toEqual(['/']);
  });

  it('throws nothing when it is inlined, or when the network functions throw', async () => {
    await visit.open(`<script>${readFileSync(join(BUILD, 'tracker.js'), 'utf8')}</script>`);
    expect(await visit.page.evaluate('typeof tidemark')).toBe('undefined');
    await Promise.all([
      visit.explanation('blocked'),
      visit.open(
        `<script>fetch = navigator.sendBeacon = () => { throw Error('blocked'); }</script>${tag('data-debug')}`,
      ),
    ]);
    expect(visit.pageErrors).toEqual([]);
  });
});
