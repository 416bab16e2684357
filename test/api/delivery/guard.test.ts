// Pure checks: nothing here opens a connection or asks the DNS.
import fc from 'fast-check';
import { deliverySettingsOf } from '../../../src/cli/delivery-flags';
import { within } from '../../../src/delivery/attempt';
import { isPublicAddress } from '../../../src/services/channels/addresses';
import { resolveTarget } from '../../../src/services/channels/webhook-target';

const words = (text: string) => text.trim().split(/\s+/);

test('special addresses are not public, up to the edges of their ranges', () => {
  const special = words(`
    0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.255 169.254.0.0
    169.254.255.255 172.16.0.0 172.31.255.255 192.0.0.8 192.0.2.1 192.88.99.1 192.168.0.0 192.168.255.255 198.18.0.0
    198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 0:0:0:0:0:0:0:1 fc00::1 fdff::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 100::1 2001:db8::1 2001:2::1 3fff::1
    5f00::1 2a00::1%1 localhost 1.2.3 010.0.0.1`);
  expect(special.filter(isPublicAddress)).toEqual([]);
  const ordinary = words(`
    9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255 169.255.0.0
    172.15.255.255 172.32.0.0 192.167.255.255 192.169.0.0 198.17.255.255 198.20.0.0 223.255.255.255
    2001:200::1 2003::1 2A00:0:0:0:0:0:0:1`);
  expect(ordinary.filter(isPublicAddress)).toEqual(ordinary);
});

test('no IPv6 form that embeds an IPv4 address is public', () => {
  const prefixes = words(
    '::ffff: :: ::ffff:0: 64:ff9b:: 64:ff9b:1:: 2001:0:1:2:3:4: 2a00::5efe: 2a00:1:2:3:0:5EFE: 2a00::200:5efe:',
  );
  fc.assert(
    fc.property(fc.ipV4(), (dotted) => {
      const hex = Buffer.from(dotted.split('.').map(Number)).toString('hex').replace(/^..../, '$&:');
      const forms = [`2002:${hex}::1`, ...prefixes.flatMap((prefix) => [prefix + dotted, prefix + hex])];
      expect(forms.filter(isPublicAddress)).toEqual([]);
    }),
    { seed: 52, examples: [['0.0.0.0']] },
  );
});

describe('a URL', () => {
  const judge = (url: string, addresses: string[], allowPrivateWebhooks = false) =>
    resolveTarget(url, { allowPrivateWebhooks, resolveHost: async () => addresses });

  test('is judged by every address of its host', async () => {
    const url = 'https://hooks.invalid/x';
    expect((await judge(url, ['11.0.0.1', '2a00::1'])).addresses).toEqual(['11.0.0.1', '2a00::1']);
    for (const addresses of [['11.0.0.1', '10.0.0.1'], ['11.0.0.1', '::1'], []])
      await expect(judge(url, addresses)).rejects.toThrow('is not a public address');
    await expect(resolveTarget(url, { resolveHost: () => Promise.reject(new Error('SERVFAIL')) })).rejects.toThrow(
      'url: ',
    );
    await expect(judge(url, [], true)).rejects.toThrow('does not resolve');
  });

  test('may be plain HTTP only inside a private network', async () => {
    await expect(judge('http://hooks.invalid', ['11.0.0.1'], true)).rejects.toThrow('https://');
    expect((await judge('http://hooks.invalid', ['10.0.0.1'], true)).addresses).toEqual(['10.0.0.1']);
  });

  test.each([
    '',
    'hooks.invalid',
    'ftp://hooks.invalid',
    'https://a:b@hooks.invalid',
    `https://hooks.invalid/${'x'.repeat(2000)}`,
  ])('is refused if malformed (%#)', (url) => expect(judge(url, ['11.0.0.1'])).rejects.toThrow(/^url: Must/));
});

test('an attempt that never ends is cut off', async () => {
  let given: AbortSignal | undefined;
  const never = (signal: AbortSignal) => new Promise(() => (given = signal));
  await expect(within(0.01, new AbortController().signal, never)).rejects.toThrow('No answer came in 0.01 s.');
  expect(given!.aborted).toBe(true);
});

test('flags are checked at start-up, and a refusal repeats no password', () => {
  const smtpUrl = 'smtps://hub:hunter2@mail.invalid';
  const flags = {
    smtpUrl,
    mailFrom: 'hub@example.org',
    officialAddressSe: 'se@example.org',
    publicUrl: 'https://hub.invalid/',
  };
  expect(deliverySettingsOf(flags)).toEqual({
    mail: { smtpUrl, from: 'hub@example.org' },
    officialAddresses: { SE: 'se@example.org' },
    publicUrl: 'https://hub.invalid',
  });
  expect(() => deliverySettingsOf({ smtpUrl })).toThrow('--mail-from: Is needed');
  expect(() => deliverySettingsOf({ smtpUrl: 'hub:hunter2@mail.invalid' })).toThrow(/^--smtp-url: (?!.*hunter2)/);
  expect(() => deliverySettingsOf({ officialAddressNo: 'a@example.org, b@example.org' })).toThrow(
    '--official-address-no',
  );
  expect(() => deliverySettingsOf({ publicUrl: 'hub.invalid' })).toThrow('--public-url');
});
