import { addressMatcher } from '@tidemark/enrich';
import { isPublicAddress, mayReach, refuseLiteralAddress } from './private-addresses';

// These functions only look at text. Nothing here is looked up or connected to.

const words = (text: string) => text.trim().split(/\s+/);

it.each(
  words(`
    0.0.0.0 127.0.0.1 127.255.255.254 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 169.254.0.1 100.64.0.1
    192.0.0.1 192.0.2.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 fe80::1 fe80::1%eth0 fc00::1 fd12::1 fec0::1 ff02::1 2001:db8::1 2001::1 2002:a00:1::1 100::1
    ::ffff:127.0.0.1 ::ffff:a00:1 ::127.0.0.1 64:ff9b::7f00:1 64:ff9b:1::1 example.com 1.2.3
  `),
)('does not take %s for public', (address) => expect(isPublicAddress(address)).toBe(false));

it.each(words('11.0.0.1 172.15.255.255 172.32.0.0 100.128.0.1 2600::1 ::ffff:11.0.0.1 64:ff9b::b00:1'))(
  'takes %s for public',
  (address) => expect(isPublicAddress(address)).toBe(true),
);

it('allows just the private addresses that the operator lists', () => {
  const allowed = addressMatcher(['10.1.0.0/16', '::1']);
  const reached = words('10.1.2.3 ::ffff:10.1.2.3 ::1 10.2.0.1 127.0.0.1').map((address) => mayReach(address, allowed));
  expect(reached).toEqual([true, true, true, false, false]);
});

it.each(
  words('127.1 0x7f.0.0.1 2130706433 017700000001 127.0.0.1. ①②⑦.0.0.1 [::1] [::ffff:7f00:1] public.example@127.0.0.1'),
)('sees through the spelling %s in a URL', (host) =>
  expect(() => refuseLiteralAddress(new URL(`http://${host}/`), () => false)).toThrow('is a private address'),
);
