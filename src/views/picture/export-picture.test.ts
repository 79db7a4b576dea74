import fs from 'node:fs';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { runScenario } from '../../analysis/run/run';
import { loadOrThrow } from '../../engine/load';
import { LESSONS } from '../../learn/lessons';
import { appender, config, refs, set } from '../../rules/testing/checking';
import { embedded } from '../queries/share';
import { exportPicture } from './export-picture';
import { layOut, PADDING } from './layout';
import { widthOf, wrap } from './measure';
import { PALETTES } from './palette';
import { pictureOf } from './picture';

const logger = (name: string, body = '', additivity = true) =>
  `<logger name="${name}" additivity="${additivity}">${body}</logger>`;

const SHOP = config(
  appender('A', 'Console') +
    appender('B', 'Console', set({ threshold: 'ERROR' })) +
    `<appender name="F" type="log4net.Appender.ForwardingAppender">${refs('B')}</appender>` +
    logger('Shop', refs('A') + refs('F')) +
    logger('Audit', '', false),
  `<root>${set({ level: 'INFO' })}${refs('A')}</root>`,
);

function runOf(text: string, log?: { logger: string; level: string }) {
  const run = runScenario(loadOrThrow(text), { version: 1, steps: log ? [{ log }] : [] });
  return [run, run.simulation.events.get(0)] as const;
}

const exported = (text: string, log?: { logger: string; level: string }) => exportPicture(...runOf(text, log), 'light');

describe('the picture', () => {
  it('has the tree, the references and the cuts, and no route without an event', () => {
    const { mermaid, svg } = exported(SHOP);
    for (const statement of ['L0(["root<br>INFO"])', 'L1(["Shop<br>INFO from root"])', 'L1 --> L0', 'L0 --> A0'])
      expect(mermaid).toContain(`  ${statement}\n`);
    expect(mermaid).toContain('L2 -.-x|not additive| L0');
    expect(mermaid).not.toMatch(/==>|classDef/);
    expect(svg).not.toContain(PALETTES.light.accent);
    expect(svg).toMatch(/<title>.+<\/title>\n<desc>3 loggers and 3 appenders\. root is set to INFO and writes to A\./);
  });

  it('says in words what each appender does with an event', () => {
    const { appenders, wires, caption } = pictureOf(...runOf(SHOP, { logger: 'Shop', level: 'WARN' }));
    const fates = Object.fromEntries(appenders.map(({ card, fate }) => [card.id.appender, fate]));
    expect(fates).toEqual({ A: 'gets it twice', F: 'gets it', B: 'filtered out' });
    expect(wires.filter(({ state }) => state === 'lit')).toHaveLength(4);
    expect(wires.find(({ kind }) => kind === 'forward')?.state).toBe('stopped');
    expect(caption).toMatch(/^WARN from Shop: Written twice by A/);
  });

  it.each([
    ['Shop', 'DEBUG', 'stops here'],
    ['Audit', 'INFO', 'no appender'],
  ])('marks where an event from %s at %s ends', (name, level, ending) => {
    const { loggers } = pictureOf(...runOf(SHOP, { logger: name, level }));
    expect(loggers.filter((each) => each.ending).map((each) => [each.node.name, each.ending])).toEqual([
      [name, ending],
    ]);
  });

  it.each([
    '"]) --> X; click X href "javascript:x()"',
    '</text><script>x()</script>&amp;',
    '%%{init: {}}%% ``` $$x$$ *a* _b_ fa:fa-car',
    'a\nb\u0001\ud800\u202e',
    'direction TB',
  ])('keeps the name %j as text', (name) => {
    const { svg, mermaid, markdown } = exported(SHOP, { logger: name, level: 'INFO' });
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(() => encodeURIComponent(svg)).not.toThrow();
    const elements = new Set([...svg.matchAll(/<(\w+)/g)].map(([, element]) => element));
    expect(elements).toEqual(new Set(['svg', 'title', 'desc', 'rect', 'g', 'text', 'path', 'circle']));
    const plain = exported(SHOP, { logger: 'Plain', level: 'INFO' }).mermaid;
    const withoutLabels = (chart: string) => chart.replace(/"([\p{L}\d .,/·-]|#\d+;|<br>)*"/gu, '');
    expect(withoutLabels(mermaid)).toBe(withoutLabels(plain));
    expect(mermaid).not.toContain('direction ');
    expect(markdown.match(/`/g)).toHaveLength(6);
  });

  it('keeps every line inside its box, and the boxes apart', () => {
    const long = config(appender('W'.repeat(500), 'Console') + logger(`${'漢字.'.repeat(40)}x`));
    for (const text of [long, ...LESSONS.map(({ solution }) => solution)]) {
      const { loggers, appenders, width } = layOut(pictureOf(...runOf(text)), 0);
      for (const column of [loggers, appenders]) {
        for (const [index, { left, right, top, lines }] of column.entries()) {
          expect(top).toBeGreaterThan(column[index - 1]?.bottom ?? -1);
          for (const line of lines) expect(left + PADDING.x + widthOf(line.text, line.font)).toBeLessThan(right);
        }
      }
      expect(width).toBeLessThan(1200);
    }
  });

  it('wraps between words, and marks what it leaves out', () => {
    expect(wrap('Shop.Orders.Checkout', { size: 10 }, 80)).toEqual(['Shop.Orders.', 'Checkout']);
    expect(wrap('Shop.Orders.Checkout', { size: 10 }, 60, 1)).toEqual(['Shop.…']);
  });

  it('warns of a chart that is too large for Mermaid', () => {
    const many = config(Array.from({ length: 501 }, (_, index) => logger(`L${index}`)).join(''));
    expect(exported(many).mermaidWarning).toContain('at most 500');
    expect(exported(SHOP).mermaidWarning).toBeUndefined();
  });

  it('has the colours of the page', () => {
    const [light, dark] = fs.readFileSync('src/studio/tokens.css', 'utf8').split('@media');
    for (const [name, colour] of Object.entries(PALETTES.light)) expect(light).toContain(`--${name}: ${colour};`);
    for (const [name, colour] of Object.entries(PALETTES.dark)) expect(dark).toContain(`--${name}: ${colour};`);
  });
});

describe('an embedded example', () => {
  const scenario = { version: 1, steps: ['DEBUG', 'INFO'].map((level) => ({ log: { logger: 'Shop', level } })) };

  it('shows the last event until another is picked', async () => {
    expect((await embedded(SHOP, scenario)).caption).toMatch(/^INFO from Shop/);
    expect((await embedded(SHOP, scenario, 0)).caption).toMatch(/^DEBUG from Shop/);
  });

  it('says where its XML breaks', () => expect(embedded('<log4net>\n<a b>', scenario)).rejects.toThrow('at line 2'));
});
