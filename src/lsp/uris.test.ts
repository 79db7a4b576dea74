import { expect, test } from 'vitest';
import { fileOf, nameOf, pathIn } from './uris';

test('every spelling of a Windows URI gives one path', () => {
  const spellings = [
    'file:///c%3A/My%20Shop/Web.config',
    'file:///C:/My Shop/Web.config',
    'file:/c:/My%20Shop/Web.config',
  ];
  expect(new Set(spellings.map((uri) => fileOf(uri, true)))).toEqual(new Set(['C:\\My Shop\\Web.config']));
  expect(fileOf('file://server/share/Web.config', true)).toBe('\\\\server\\share\\Web.config');
});

test('only Windows takes the letter case of a path from the facts', () => {
  expect(pathIn('C:\\Shop', 'C:\\shop\\SRC\\web.config', ['src/Web.config'], true)).toBe('src/Web.config');
  expect(pathIn('/shop', '/shop/src/web.config', ['src/Web.config'], false)).toBe('src/web.config');
});

test('a document that is no file still has a name', () => {
  const uris = ['untitled:Untitled-1', 'git:/shop/My%20App.config?ref=a/b', 'memory:/100%.config'];
  expect(uris.map((uri) => fileOf(uri))).toEqual([undefined, undefined, undefined]);
  expect(uris.map(nameOf)).toEqual(['Untitled-1', 'My App.config', '100%.config']);
});
