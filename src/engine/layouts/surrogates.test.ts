import { expect, test } from 'vitest';
import { appender, layout, log, play, refs } from '../testing/play';

const LONE = '\ud801';
const ESCAPED = '\\ud801';

// Each piece of a pattern looks for surrogates by itself, and only then is the line escaped.
test.each([
  ['%m', { message: `${LONE}{n}` }],
  ['%5m', { message: LONE }],
  ['%c', { logger: LONE }],
  ['[%t]', { thread: LONE }],
  ['%P{key}', { properties: { key: LONE } }],
  ['%ndc', { ndc: [LONE] }],
  ['%exception{message}', { exception: { message: LONE } }],
  ['%date', { exception: { message: LONE } }],
])('log4net 3 escapes a lone surrogate under %s, after plain events too', (pattern, fields) => {
  const config = `${appender('A', 'Console', layout(pattern))}<root>${refs('A')}</root>`;
  const steps = [log('plain'), { log: { ...log('plain').log, ...fields }, repeat: 2 }];
  const { stdout } = play(config, steps).result();
  expect(stdout).not.toContain(LONE);
  expect(stdout.split(ESCAPED)).toHaveLength(3);
});
