import { describeInBrowser } from '@tidemark/testing';
import { tag, useVisit } from './visit';

const STUB = `window.tidemark ||= {
  q: [],
  track: (...args) => tidemark.q.push(['track', ...args]),
  captureError: (error) => tidemark.q.push(['captureError', error]),
};
addEventListener('error', (event) => tidemark.q?.push(['captureError', event.error ?? event]));`;

describeInBrowser('custom events', () => {
  const visit = useVisit();

  it('sends calls from before and after the script has loaded, after the pageview', async () => {
    await visit.open(
      `${tag()}<script>${STUB} tidemark.track('Early', { n: 1 }); tidemark.captureError(Error('Soon'))</script>`,
    );
    await visit.run(`tidemark.track('Late', { plan: 'pro 🎉', trial: false, seats: null })`);
    await visit.settle();
    expect(visit.site.events().slice(0, 4)).toMatchObject([
      { type: 'pageview' },
      { type: 'custom', name: 'Early', props: { n: 1 } },
      { type: 'error', message: 'Error: Soon' },
      { type: 'custom', name: 'Late', props: { plan: 'pro 🎉', trial: false, seats: null } },
    ]);
  });

  it('sends an error that the stub saw before the script had loaded, and later ones once', async () => {
    await visit.open(`${tag()}<script>${STUB} throw Error('planned early')</script>`);
    await visit.run(`throw Error('planned late')`);
    await visit.settle();
    const messages = visit.site.events('error').map(({ message }) => message);
    expect(messages).toEqual(['Error: planned early', 'Error: planned late']);
  });

  it('fixes or leaves out a bad call, and keeps the others', async () => {
    await visit.open(tag());
    await visit.run(`
      for (const name of ['', '  ', undefined, {}]) tidemark.track(name);
      tidemark.track('Throws', { get a() { throw Error('getter'); } });
      tidemark.track('Odd', { list: [1, 2], big: 5n, nan: NaN, none: undefined, '': 1, ['k'.repeat(200)]: 'v'.repeat(900) });
      tidemark.track('n'.repeat(200), null);
      tidemark.track('Wide', Object.fromEntries(Array.from({ length: 50 }, (_, i) => ['p' + i, i])));`);
    await visit.settle();
    expect(visit.customEvents()).toEqual([
      ['Odd', { list: '1,2', big: '5', nan: null, ['k'.repeat(128)]: 'v'.repeat(512) }],
      ['n'.repeat(128), {}],
      ['Wide', Object.fromEntries(Array.from({ length: 32 }, (_, i) => [`p${i}`, i]))],
    ]);
  });

  it('tracks a marked element, also in a shadow root or when the page stops the click', async () => {
    await visit.open(`${tag()}
      <button id="a" data-tidemark-event="Signup" data-tidemark-prop-plan="pro" onclick="event.stopPropagation()"><b>Join</b></button>
      <div><template shadowrootmode="open"><button id="inner" data-tidemark-event="Inner">Inner</button></template></div>`);
    await visit.page.click('b');
    await visit.page.click('b', { button: 'right' });
    await visit.page.click('#inner');
    await visit.settle();
    expect(visit.customEvents()).toEqual([
      ['Signup', { plan: 'pro' }],
      ['Inner', {}],
    ]);
  });

  it.each([
    ['', []],
    ['data-outbound', ['Outbound link /page', 'Outbound link /theirs.zip']],
    ['data-downloads', ['Download /theirs.zip', 'Download /Guide.PDF', 'Download /export']],
  ])('tracks links as [%s] says', async (attributes, expected) => {
    const other = visit.site.otherOrigin;
    const hrefs = [`${other}/page?token=1`, `${other}/theirs.zip`, '/Guide.PDF?key=1', '/own', 'mailto:a@shop.example'];
    const links = `${hrefs.map((href) => `<a href="${href}">Link</a>`).join(' ')} <a href="/export" download>Link</a>`;
    await visit.open(`${tag(attributes)}<p onclick="return false">${links}`);
    for (const link of await visit.page.locator('a').all()) await link.click();
    await visit.settle();
    expect(visit.customEvents().map(([name, { url }]) => `${name} ${url.replace(/^http:..[^/]+/, '')}`)).toEqual(
      expected,
    );
  });

  it.each(['left', 'middle'] as const)('delivers the event of a link that the %s button follows', async (button) => {
    const url = `${visit.site.otherOrigin}/page`;
    await visit.open(`${tag('data-outbound')}<a href="${url}">Out</a>`);
    await visit.page.click('a', { button });
    expect(await visit.site.first('custom')).toMatchObject({
      name: 'Outbound link',
      props: { url },
      url: `${visit.site.origin}/`,
    });
  });
});
