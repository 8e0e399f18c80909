import { describeInBrowser, eventually } from '@tidemark/testing';
import { tag, useVisit } from './visit';

describeInBrowser('errors', () => {
  const visit = useVisit();
  const messages = () => visit.site.events('error').map(({ message }) => message);

  it('sends an uncaught error with its stack and release, and lets the page see it', async () => {
    visit.site.files.set('/app.js', { body: `function pay() {\n  throw new RangeError('planned');\n}\npay();` });
    await visit.open(`${tag('data-release="2.1.0"')}<script defer src="/app.js"></script><img src="data:,">`);
    await visit.settle();
    const stack = expect.stringContaining(`at pay (${visit.site.origin}/app.js:2:9)`);
    expect(visit.site.events('error')).toMatchObject([{ message: 'RangeError: planned', stack, release: '2.1.0' }]);
    await eventually(() => expect(visit.pageErrors).toEqual(['planned']));
  });

  it('sends rejections and throws of any value', async () => {
    await visit.open(tag());
    await visit.run(`
      const cycle = {};
      cycle.self = cycle;
      const values = [new TypeError('a'), new Error(), new DOMException('b', 'AbortError'), { message: 'c' }, 'text', '', 0,
        null, undefined, { code: 7 }, cycle, Symbol(), Object.create(null)];
      for (const value of values) Promise.reject(value);
      throw 'thrown';`);
    await visit.site.until(() => messages().length === 14);
    expect(messages()).toEqual([
      'Thrown: "thrown"',
      'TypeError: a',
      'Error: ',
      'AbortError: b',
      'Error: c',
      ...['"text"', '""', '0', 'null', 'undefined', '{"code":7}', 'object', 'symbol', '{}'].map(
        (value) => `Thrown: ${value}`,
      ),
    ]);

    // The browser may tell the test of them later than the page tells the collector.
    await eventually(() => expect(visit.pageErrors).toHaveLength(14));
    visit.pageErrors.length = 0;
  });

  it('sends what little the browser tells of another origin’s script', async () => {
    visit.site.files.set('/theirs.js', { body: `throw Error('planned')` });
    await visit.open(`${tag()}<script defer src="${visit.site.otherOrigin}/theirs.js"></script>`);
    expect((await visit.site.first('error')).message).toBe('Error: Script error.');
  });

  it('shortens a huge captured error, and survives a hostile one', async () => {
    await visit.open(tag());
    await visit.run(`
      tidemark.captureError(new Proxy({}, { get() { throw Error('trap'); } }));
      tidemark.captureError(Error('x'.repeat(1e6)));`);
    await visit.settle();
    expect(visit.site.events('error').map(({ message, stack }) => [message.length, stack.length])).toEqual([
      [1024, 8192],
    ]);
  });

  it('sends an error 3 times and 20 errors in all for each pageview', async () => {
    await visit.open(tag());
    await visit.run(`
      const fail = (message) => tidemark.captureError({ message });
      for (let i = 0; i < 10; i++) fail('same');
      for (let i = 0; i < 50; i++) fail('other ' + i);
      history.pushState(null, '', '/next');
      fail('same');`);
    await visit.settle();
    const others = Array.from({ length: 17 }, (_, i) => `Error: other ${i}`);
    expect(messages()).toEqual([...Array(3).fill('Error: same'), ...others, 'Error: same']);
  });

  it('leaves out what an extension throws, but not what passes through one', async () => {
    await visit.open(tag());
    await visit.run(`
      const fail = (message, stack) => tidemark.captureError({ message, stack });
      fail('chrome', 'Error: chrome\\n    at f (chrome-extension://abc/c.js:1:2)\\n    at https://shop.example/a.js:1:2');
      fail('firefox', 'f@moz-extension://abc/c.js:1:2');
      fail('safari', 'f@webkit-masked-url://hidden/:1:2');
      fail('own', 'f@https://shop.example/a.js:1:2\\nwrap@moz-extension://abc/c.js:1:2');`);
    await visit.settle();
    expect(messages()).toEqual(['Error: own']);
  });
});
