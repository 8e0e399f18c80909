import fc from 'fast-check';
import { cleanStack } from './clean-stack';
import { fingerprintError } from './fingerprint';

describe('cleanStack', () => {
  it.each([
    [
      '    at pay (https://shop.example/app.js?v=3&mail=a@b.example:10:7)',
      '    at pay (https://shop.example/app.js:10:7)',
    ],
    [
      'pay@https://shop.example/cart?token=(a)#step:10:7\n@https://shop.example/?a:1',
      'pay@https://shop.example/cart:10:7\n@https://shop.example/:1',
    ],
    [
      'at f (eval at g (https://a.example/?k=1:2:3), <anonymous>:1:9)',
      'at f (eval at g (https://a.example/:2:3), <anonymous>:1:9)',
    ],
    ['f@https://a.example/x.js?k=1 line 2 > eval:1:9', 'f@https://a.example/x.js line 2 > eval:1:9'],
    ["Cannot reach 'wss://ann:p@ss@a.example:8443/live#key'.", "Cannot reach 'wss://a.example:8443/live'."],
    ['{"url":"https://a.example/?k=1","status":500}', '{"url":"https://a.example/","status":500}'],
    ['GET /api/me?token=abc failed', 'GET /api/me failed'],
    ['Could not open reset.php?key=abc', 'Could not open reset.php'],
  ])('cleans %s', (text, clean) => expect(cleanStack(text)).toBe(clean));

  it.each([
    'Why? Minified React error #418',
    "'div.card#main' is no selector",
    "undefined is not an object (evaluating 'a.b?.c=1')",
    'at #total (https://a.example/@scope/x.js:1:2)',
  ])('leaves %s', (text) => expect(cleanStack(text)).toBe(text));

  it('keeps nothing of any query', () => {
    const property = fc.property(fc.webUrl(), fc.webQueryParameters(), (url, query) => {
      expect(cleanStack(`at f (${url}?${query}secret:4:2)`)).toBe(`at f (${url}:4:2)`);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('fingerprintError', () => {
  const MESSAGE = 'TypeError: total is not a function';
  const of = (message: string, stack?: string) => fingerprintError({ message, stack });
  const at = (file: string, name = 'checkout', position = '1:2') =>
    of(MESSAGE, `${MESSAGE}\n    at Array.map (<anonymous>)\n    at ${name} (https://a.example/${file}:${position})`);

  it.each([
    ['Error: Order 7 took 12.5ms', 'Error: Order 123456789 took 3ms'],
    ['Error: No user 3f2b8c1e-1111-4222-8333-abcdefabcdef', 'Error: No user 0a0a0a0a-9d9d-4e4e-8f8f-123456789012'],
    ['Error: No cart cus_x7Kp2mQz91', 'Error: No cart cus_B4n8Tt0aLq'],
    ['Error: ann@a.example is taken', 'Uncaught Error: bob.b@b.example is taken'],
    ['Error: GET https://a.example/items/1?a=b', 'Error: GET https://a.example/items/22?c=d'],
    [
      'TypeError: Failed to import https://a.example/Cart-BxK_a-zQ.js',
      'TypeError: Failed to import https://a.example/Cart-D9fe01Lm.js',
    ],
  ])('joins "%s" and "%s"', (one, other) => expect(of(one)).toBe(of(other)));

  it.each([
    ['TypeError: Failed', 'RangeError: Failed'],
    [
      "TypeError: Cannot read properties of null (reading 'price')",
      "TypeError: Cannot read properties of null (reading 'name')",
    ],
    ['Error: Minified React error #418', 'Error: Minified React error #423'],
    ['Error: NG0100', 'Error: NG0200'],
    ['ReferenceError: Float32Array is not defined', 'ReferenceError: Uint8Array is not defined'],
    ['Error: GET https://a.example/cart', 'Error: GET https://a.example/user'],
  ])('parts "%s" from "%s"', (one, other) => expect(of(one)).not.toBe(of(other)));

  it.each([
    ['main.3f2a1b9c.js', 'main.aabbccdd.js?v=2'],
    ['assets/index-BxK_a-zQ.js', 'assets/index-D9fe01Lm.js'],
    ['main-5INURTSO.js', 'main-QWERTYUI.js'],
    ['_next/static/chunks/412-0123456789abcdef.js', '_next/static/chunks/97-fedcba9876543210.js'],
    ['_nuxt/BxK3a9Zq.js', '_nuxt/C-mnoPqr.js'],
    ['v1.2.3/app.js', 'v1.3.0/app.js'],
    ['blog/one-post', 'blog/another'],
  ])('joins bugs in %s and %s', (one, other) => expect(at(one)).toBe(at(other, 'checkout', '90:1')));

  it('parts bugs by file and by function', () => {
    const bugs = [
      at('app-checkout.js'),
      at('app-settings.js'),
      at('cart/app-checkout.js'),
      at('app-checkout.js', 'refund'),
      of(MESSAGE),
    ];
    expect(new Set(bugs).size).toBe(bugs.length);
  });

  it('sees through minified names and the engines’ spellings of a frame', () => {
    expect(at('app.js', 'Xe')).toBe(at('app.js', 'Object.t'));
    expect(at('app.js')).toBe(of(MESSAGE, '  at Cart.checkout(https://a.example/app.js:1:2)'));
    expect(at('app.js', 'async Cart.checkout [as pay]')).toBe(
      of(MESSAGE, 'checkout@https://cdn.example/app.js:3:4\nrun@https://a.example/b.js:1:1'),
    );
  });

  it('takes any text', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'at @:/()"?#1\n\0\ud800', '    at ', 'https://'),
      maxLength: 60,
    });
    fc.assert(
      fc.property(text, text, (message, stack) => /^[\da-f]{16}$/.test(of(message, stack))),
      { seed: 1, numRuns: 500 },
    );
  });
});
