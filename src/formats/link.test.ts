import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz, mutated } from '../dotnet/testing/fuzzing';
import { packLink, unpackLink, type SharedWorkspace } from './link';

// Never change this: links like it are in people's mail.
const FIRST_VERSION =
  'gzip:H4sIAAAAAAACA02OQQrCQAxFryJZV0VwIYO4VNzoQl2pi1rT6UCblJlpKZQ5i7fwAr2YGbHgKsnPy8_voUXrDBOoRQKUVggKStZLQj_LmHKjIQFvfBkXOzu8hxdGBTsvwvqHbm72RmvL7CfzjXTzURcUKeOnIQ2qHx9cztvpSlYPrkB522BIwGVIqTUcsf9MBTv51INtyJvvtfjmHcQTj7UDde1j4shI0WgFORVci3-JLZYy7g_bo4wVOpfqaFHHPCHcQ_gAL_XU-gEBAAA';

const SHARED: SharedWorkspace = {
  name: 'log4net.config',
  title: 'Größe',
  text: '<log4net>\r\n<root />\n</log4net>',
  encoding: { name: 'UTF-8', bom: true },
  scenario: {
    version: 1,
    host: { runtime: 'netfx' },
    steps: [{ log: { logger: 'Shop', level: 'INFO', message: 'ping' } }],
  },
};

const linkOf = (content: unknown) => `gzip:${gzipSync(JSON.stringify(content)).toString('base64url')}`;

test('the frozen link of version 1 opens, also with its colon escaped', () => {
  expect(unpackLink(FIRST_VERSION)).toEqual(SHARED);
  expect(unpackLink(FIRST_VERSION.replace(':', '%3A'))).toEqual(SHARED);
});

test('a long text of any characters comes back', () => {
  const text = Array.from({ length: 30_000 }, (_, index) => String.fromCharCode((index * 7919) % 65536)).join('');
  expect(unpackLink(packLink({ ...SHARED, text })).text).toBe(text);
});

test('a link that is cut anywhere says so', () => {
  for (let end = 1; end < FIRST_VERSION.length; end++)
    expect(() => unpackLink(FIRST_VERSION.slice(0, end))).toThrow('cut short');
});

test('a changed character never gives other content', () => {
  for (let at = 'gzip:'.length; at < FIRST_VERSION.length; at++) {
    let outcome;
    try {
      outcome = unpackLink(`${FIRST_VERSION.slice(0, at)}x${FIRST_VERSION.slice(at + 1)}`);
    } catch (error) {
      outcome = (error as Error).message;
    }
    expect(outcome).toBeOneOf([SHARED, expect.stringContaining('damaged')]);
  }
});

test('a link of any content opens, or is refused in our own words', () => {
  const json = JSON.stringify({ version: 1, ...SHARED });
  const values = ['null', '[]', '{}', '-1', '1e999', '0.5', '""', '"__proto__"', '{"__proto__":{"steps":1}}', '[null]'];
  const withValue = fc.tuple(fc.nat(30), fc.constantFrom(...values)).map(([which, value]) => {
    return json.replace(/(?<=":)("[^"]*"|\w+|\{[^{}]*\})/g, (old) => (which-- === 0 ? value : old));
  });
  const contents = fc.oneof(withValue, mutated([json], [...'{}[]",:\\0']), fc.json());
  const links = fc.oneof(
    contents.map((content) => `gzip:${gzipSync(content).toString('base64url')}`),
    mutated([FIRST_VERSION], [...'Aa_-=%: é']),
  );
  const property = fc.property(links, (link) => {
    let shared;
    try {
      shared = unpackLink(link);
    } catch (error) {
      expect((error as Error).message).toMatch(/^It /);
      expect((error as Error).cause?.constructor === TypeError && !/cut short/.test(String(error))).toBe(false);
      return;
    }
    expect(unpackLink(packLink(shared))).toEqual(shared);
  });
  fuzz(property, 500);
});

test.each([
  ['does not know', 'brotli:abc'],
  ['more than 4 MB', linkOf(' '.repeat(20 * 2 ** 20))],
  ['a later log4net-studio', linkOf({ ...SHARED, version: 2 })],
  ['text is not valid', linkOf({ ...SHARED, version: 1, text: [] })],
])('a bad link is refused with "%s"', (message, fragment) => {
  expect(() => unpackLink(fragment)).toThrow(message);
});

test('a link names only a config file, and is not made when it could not be opened', () => {
  expect(unpackLink(packLink({ ...SHARED, name: 'run.bat' })).name).toBe('log4net.config');
  expect(() => packLink({ ...SHARED, text: ' '.repeat(5 * 2 ** 20) })).toThrow('too large');
});
