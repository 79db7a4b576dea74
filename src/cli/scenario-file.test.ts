import { expect, it } from 'vitest';
import { readScenario } from './scenario-file';

const read = (content) => readScenario({ name: 's.json', bytes: Buffer.from(content) });
const TEXT = '{ "steps": [{ "log": { "logger": "Café", "level": "INFO" } }] }';
const wide = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['UTF-16LE with a mark', wide(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', wide(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a mark', wide(`\r\n${TEXT}`)],
  ['UTF-32LE', Buffer.from(Uint32Array.from(`\ufeff${TEXT}`, (character) => character.charCodeAt(0)).buffer)],
  ['comments and trailing commas', `// mine\r\n${TEXT.replace('}]', '}, /* more */ ],')}`],
])('reads %s', (_, content) => {
  expect(read(content)).toEqual({ version: 1, steps: [{ log: { logger: 'Café', level: 'INFO' } }] });
});

it('keeps __proto__ as an ordinary name', () => {
  const { host } = read('{ "host": { "env": { "__proto__": "x" } }, "steps": [], }');
  expect(Object.entries(host.env)).toEqual([['__proto__', 'x']]);
});

it.each([
  ['{\r\n  "steps": []\r\n  "host": {}\r\n}', 's.json:3:3: The scenario is not valid JSON: a comma is missing.'],
  ['{ "host": { "baseDirectory": "C:\\Shop" } }', /^s\.json:1:30: .* write a backslash as \\\\\.$/],
  [Buffer.from(TEXT, 'latin1'), 's.json:1:38: These bytes are not valid Unicode. Save the file as UTF-8.'],
  [' \n', 's.json: The scenario is empty.'],
  ['<log4net />', 's.json: A scenario is JSON, but this is XML.'],
  ['{ "steps": [{ "wait": "1s" }] }', 's.json: steps[0].wait must be a whole number'],
])('names the cause and the place: %#', (content, message) => expect(() => read(content)).toThrow(message));

it('refuses endless nesting', () => {
  expect(() => read('['.repeat(200_000))).toThrow('s.json: The scenario is nested too deeply.');
});
