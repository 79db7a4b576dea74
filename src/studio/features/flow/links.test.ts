import { expect, test } from 'vitest';
import { keyOf } from '../../store/subjects';
import { linkOf, linksOf, litBy, nameOf, type Part } from './links';

const [root, shop, data] = [{ logger: null }, { logger: 'Shop' }, { logger: 'Shop.Data' }];
const [buffer, file, sql] = [{ appender: 'Buffer' }, { appender: 'File' }, { appender: 'Sql' }];
const PARTS = [root, shop, data, buffer, file, sql];
const LINKS = [
  linkOf(shop, root),
  linkOf(data, shop, true),
  linkOf(root, buffer),
  linkOf(buffer, file),
  linkOf(data, sql),
];

const namesLitBy = (key: string) => PARTS.filter((part) => litBy(key, LINKS).has(keyOf(part))).map(nameOf);

test.each<[Part, string[]]>([
  [shop, ['root', 'Shop', 'Buffer', 'File']],
  [root, ['root', 'Buffer', 'File']],
  [data, ['Shop.Data', 'Sql']],
  [file, ['root', 'Shop', 'Buffer', 'File']],
])('%j lights what its events pass, and nothing beyond a cut', (part, names) => {
  expect(namesLitBy(keyOf(part))).toEqual(names);
});

test('a wire lights its two ends', () => {
  expect(namesLitBy(linkOf(root, buffer).key)).toEqual(['root', 'Buffer']);
});

test('a logger that is OFF lights nothing, unless a logger below it is on', () => {
  const node = (name, level, children = [], appenders = []) => ({
    name,
    level: { name: level },
    additive: true,
    children,
    appenders,
  });
  const litWith = (...below) =>
    litBy(keyOf(shop), linksOf(node(null, 'INFO', [node('Shop', 'OFF', below)], ['File']), []));
  expect([...litWith()]).toEqual([keyOf(shop)]);
  expect(litWith(node('Shop.Data', 'INFO'))).toContain(keyOf(file));
});
