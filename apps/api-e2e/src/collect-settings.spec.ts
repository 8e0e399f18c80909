import { describeOnEachDatabase, eventually } from '@tidemark/testing';
import { SITE, useCollector, view } from './collecting';

const FLAGS = [
  ...['--host', 'localhost', '--host', 'shop.test'],
  ...['--exclude-address', '198.51.100.0/24', '--exclude-address', '2001:db8:1::/48'],
  ...['--exclude-path', '/admin/*', '--exclude-path', '/café'],
  ...['--keep-parameter', 'p', '--keep-parameter', 'lang', '--hash-routing'],
];

describeOnEachDatabase('a site’s settings', (newDatabase) => {
  const collector = useCollector({ newDatabase, flags: FLAGS, env: { TRUST_PROXY: 'loopback' } });

  it('drops events by reason, keeps the rest of their request, and tells the owner', async () => {
    const own = [SITE, `www.${SITE}`, `a.b.${SITE}`, 'SHOP.example.', 'localhost:4200', 'www.shop.test'];
    const foreign = [`not${SITE}`, '127.0.0.1', `${SITE}.other.test`];
    const hosts = [...own, ...foreign].map((host) => view(`http://${host}/drops`));
    expect(await collector.send(hosts)).toEqual({ status: 202, accepted: 6, dropped: 3 });

    const paths = ['/café?p=1', '/admin/drops', '/admin/a/b#/c', '/drops/admin/a'].map((path) => view(path));
    expect(await collector.send(paths)).toMatchObject({ accepted: 1, dropped: 3 });

    for (const address of ['198.51.100.200', '::ffff:198.51.100.1', '2001:db8:1:2::3', '198.51.101.1']) {
      await collector.send([view('/drops')], { 'x-forwarded-for': address });
    }
    for (const agent of ['Mozilla/5.0 (compatible; Googlebot/2.1)', 'curl/8.5.0', '']) {
      await collector.send([view('/drops')], { 'user-agent': agent });
    }
    await collector.send([view('/drops'), view('/drops', { type: 'click' })]);

    expect(await collector.drops()).toEqual({
      FOREIGN_HOST: [3, `${SITE}.other.test`],
      EXCLUDED_PATH: [3, '/admin/*'],
      EXCLUDED_ADDRESS: [3, null],
      BOT: [3, null],
      INVALID: [2, expect.stringContaining('events[1].type must be one of')],
    });
    expect(await collector.pageviewsBy('PAGE', 'drops')).toEqual({ '/drops': 7, '/drops/admin/a': 1 });
  });

  it('keeps the counts of drops through a restart', async () => {
    await collector.send([view('/')], { 'user-agent': 'curl/8.5.0' });
    const before = await collector.drops();
    await collector.send([view('/')], { 'user-agent': 'curl/8.5.0' });
    await collector.install.stop();
    await collector.install.start();
    expect(await collector.drops()).toEqual({ ...before, BOT: [before.BOT[0] + 1, null] });
  });

  it('tells pages apart by kept parameters, in any order, and by routes in the fragment', async () => {
    const queries = ['?p=1&lang=de', '?lang=de&token=a&p=1', '?p=2', '?token=a'];
    const fragments = ['#/cart', '#/cart?token=a', '#access_token=a'];
    await collector.send([...queries, ...fragments].map((rest) => view(`/kept${rest}`)));
    expect(await collector.pageviewsBy('PAGE', '/kept')).toEqual({
      '/kept?p=1&lang=de': 2,
      '/kept?p=2': 1,
      '/kept#/cart': 2,
      '/kept': 2,
    });
  });

  it('gives a tag that counts the changes of query and fragment', async () => {
    const { sites } = await collector.ask('{ sites { snippet } }');
    expect(sites).toContainEqual({ snippet: expect.stringContaining(`data-site="${SITE}" data-query data-hash>`) });
  });

  it('takes a further host for no referrer, and names apps and assistants', async () => {
    const referrers = ['https://shop.test/', 'android-app://com.google.android.gm/', 'https://chatgpt.com/c/1'];
    for (const [index, referrer] of referrers.entries()) {
      await collector.send([view('/referred', { referrer })], { 'x-forwarded-for': `203.0.113.${index}` });
    }
    expect(await collector.pageviewsBy('CHANNEL', '/referred')).toEqual({ Direct: 1, Email: 1, 'AI Assistant': 1 });
  });

  it('follows a new site and its edits while the server runs', async () => {
    const send = () => collector.send([view('http://localhost/')], {}, 'new.example');
    expect(await send()).toEqual({ status: 404, error: 'There is no site "new.example".' });
    await collector.install.run(['site', 'add', 'new.example']);
    expect(await send()).toMatchObject({ dropped: 1 });
    await collector.install.run(['site', 'edit', 'new.example', '--host', 'localhost']);
    await eventually(async () => expect(await send()).toMatchObject({ accepted: 1 }));
  });
});
