import { InputError } from '@tidemark/dto';
import ipaddr from 'ipaddr.js';
import { addressMatcher, normalizeAddress } from './address';

describe('normalizeAddress', () => {
  it.each([
    [
      '203.0.113.7',
      [' 203.0.113.7 ', '203.0.113.7:443', '::ffff:203.0.113.7', '::FFFF:cb00:7107', '[::ffff:203.0.113.7]:80'],
    ],
    [
      '2001:db8::1',
      ['2001:0DB8:0:0:0:0:0:1', '[2001:db8::1]', '[2001:db8::1]:8443', '2001:db8::1%eth0', '[2001:db8::1%25en0]:80'],
    ],
    ['2001:db8:0:1:1:1:1:1', ['2001:db8::1:1:1:1:1']],
    ['2001:db8::1:80', ['2001:db8::1:80']],
  ])('has one spelling of %s', (canonical, spellings) => {
    expect(spellings.map(normalizeAddress)).toEqual(spellings.map(() => canonical));
  });

  it('agrees with ipaddr.js wherever the zeros are', () => {
    for (const filled of ['00A1', 'ffff']) {
      for (let zeros = 0; zeros < 256; zeros++) {
        const address = Array.from({ length: 8 }, (_, group) => (zeros & (1 << group) ? '0' : filled)).join(':');
        expect(normalizeAddress(address)).toBe(ipaddr.process(address).toString());
      }
    }
  });

  it.each(['', 'unknown', '1.2.3', '256.0.0.1', '010.0.0.1', '0x7f.1', '1.2.3.4:', '1::2::3', '[::1', '1'.repeat(200)])(
    'refuses "%s"',
    (text) => expect(normalizeAddress(text)).toBeNull(),
  );
});

describe('addressMatcher', () => {
  const matches = addressMatcher(['192.0.2.9', '203.0.113.0/25', '2001:db8:a::/48', '::ffff:198.51.100.0/120']);

  it.each(['192.0.2.9', '::ffff:192.0.2.9', '203.0.113.127', '2001:db8:a:ffff::1', '198.51.100.200'])(
    'matches %s',
    (address) => expect(matches(address)).toBe(true),
  );

  it.each(['192.0.2.10', '203.0.113.128', '2001:db8:b::1', '198.51.101.1', 'nonsense'])('passes over %s', (address) =>
    expect(matches(address)).toBe(false),
  );

  it.each(['office', '10.0.0.0/33', '10.0.0.0/', '10.0.0.0/8/8', '::/129', '::ffff:10.0.0.0/8'])(
    'names the bad entry %s',
    (entry) => {
      expect(() => addressMatcher(['192.0.2.1', entry])).toThrow(InputError);
      expect(() => addressMatcher([entry])).toThrow(`"${entry}"`);
    },
  );
});
