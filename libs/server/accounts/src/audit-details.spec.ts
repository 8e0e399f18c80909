import { auditDetails } from './audit-details';

const logged = (args: object) => JSON.parse(auditDetails(args));

describe('what the audit log keeps of arguments', () => {
  it('leaves out what is named like a secret, at any depth', () => {
    const args = {
      site: 'a.example',
      currentPassword: 'x',
      code: '1',
      hook: [{ signingSecret: 'x', apiKey: 'x', on: true }],
    };
    expect(logged(args)).toEqual({ site: 'a.example', hook: [{ on: true }] });
  });

  it.each([
    ['https://hooks.example/T01/B02/abc', 'https://hooks.example/…'],
    ['post to https://me:pw@hooks.example today', 'post to https://hooks.example/… today'],
    ['https://hooks.example?key=abc', 'https://hooks.example/…'],
    ['https://WWW.Example.com/', 'https://WWW.Example.com/'],
    ['https://[broken/abc', '[a URL]'],
  ])('keeps no more of a URL than its host: %s', (target, expected) => {
    expect(logged({ target })).toEqual({ target: expected });
  });

  it('gives only the size of what is big', () => {
    expect(logged({ map: 'x'.repeat(5000), ids: Array(21).fill(1) })).toEqual({
      map: '[5000 characters]',
      ids: '[21 items]',
    });
    expect(logged({ site: 'a.example', rows: Array(20).fill({ text: 'x'.repeat(250) }) })).toEqual({
      site: 'a.example',
      rows: Array(20).fill('[…]'),
    });
  });
});
