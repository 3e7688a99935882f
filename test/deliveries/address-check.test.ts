import { expect, test } from 'vitest';
import {
  checkedLookup,
  refusalOfAddress,
  refusalOfUrl,
} from '../../server/deliveries/address-check.js';

// These call the check alone: nothing is looked up, and nothing is sent.

test.each([
  '169.254.0.1',
  '169.254.255.254',
  'fe80::1',
  'fe80::1%eth0',
  '::ffff:169.254.0.1',
  '::ffff:a9fe:1',
  '::a9fe:1',
  '64:ff9b::a9fe:1',
  '2002:a9fe:1::',
])('%s is refused as link-local', (address) => {
  expect(refusalOfAddress(address)).toContain('link-local');
});

test.each([
  '0.0.0.0',
  '::',
  '224.0.0.1',
  'ff02::1',
  '255.255.255.255',
  'fd00:ec2:0::254',
  '168.63.129.16',
  '192.0.0.192',
  'text',
])('%s is refused too', (address) => expect(refusalOfAddress(address)).toBeDefined());

test.each(['10.1.2.3', '172.16.0.9', '192.168.1.1', '127.0.0.1', '::1', 'fd12::1', '203.0.113.7'])(
  '%s passes',
  (address) => expect(refusalOfAddress(address)).toBeUndefined(),
);

test.each([
  '169.254.0.1:8080',
  '2851995649',
  '0xa9fe0001',
  '0251.0376.0.1',
  '[::ffff:169.254.0.1]',
])('a URL cannot hide a link-local address as %s', (host) =>
  expect(refusalOfUrl(`http://${host}/hook`)).toContain('link-local'),
);

test('a name is judged by every address of every answer', async () => {
  const answers = [['10.0.0.5'], ['10.0.0.5', '169.254.0.1'], ['10.0.0.6']];
  const lookup = checkedLookup((_name, _options, done) =>
    done(
      null,
      answers.shift()!.map((address) => ({ address, family: 4 })),
    ),
  );
  const ask = (all: boolean) =>
    new Promise((resolve) =>
      lookup('app.example', { all }, (error, found) => resolve(error?.message ?? found)),
    );
  expect(await ask(true)).toEqual([{ address: '10.0.0.5', family: 4 }]);
  expect(await ask(true)).toContain('link-local');
  expect(await ask(false)).toBe('10.0.0.6');
});

test('requests share a look-up that is under way, and its failure', async () => {
  const asked: string[] = [];
  const lookup = checkedLookup((name, _options, done) => {
    asked.push(name);
    setImmediate(() => done(new Error(`No ${name}`), []));
  });
  const ask = (name: string) =>
    new Promise((resolve) => lookup(name, {}, (error) => resolve(error?.message)));
  expect(await Promise.all(['a', 'a', 'b'].map(ask))).toEqual(['No a', 'No a', 'No b']);
  await ask('a');
  expect(asked).toEqual(['a', 'b', 'a']);
});
