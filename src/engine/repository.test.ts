import { expect, test } from 'vitest';
import { appender, play, refs } from './testing/play';

const CONSOLE = `${appender('A', 'Console')}<root>${refs('A')}</root>`;
const RENDERER = '<renderer renderingClass="Shop.OrderRenderer, Shop" renderedClass="Shop.Order" />';
const ORDER = { log: { logger: 'Shop', level: 'INFO', object: { type: 'Shop.Order', text: 'order 7' } } };

test.each([
  ['Merge', 'Shop.OrderRenderer, Shop'],
  ['Overwrite', undefined],
])('after a reload with update="%s", the renderer in force is %s', (update, renderer) => {
  const { events } = play(RENDERER + CONSOLE, [{ reload: `<log4net update="${update}">${CONSOLE}</log4net>` }, ORDER]);
  expect(events.map((event) => event.renderer)).toEqual([renderer]);
});
