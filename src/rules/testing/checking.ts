import { expect } from 'vitest';
import type { HostSettings } from '../../engine/scenario';
import type { Surroundings } from '../../project/surroundings';
import { applyEdits } from '../../xml/range';
import { checkText } from '../check';

export { appender, layout, log, refs } from '../../engine/testing/play';

export const config = (body: string, root = '<root><appender-ref ref="A" /></root>') =>
  `<log4net>${body}${root}</log4net>`;
export const set = (values: Record<string, string | number | boolean>) =>
  Object.entries(values)
    .map(([name, value]) => `<${name} value="${value}" />`)
    .join('');
export const filter = (type: string, values = {}) =>
  `<filter type="log4net.Filter.${type}Filter">${set(values)}</filter>`;

export const complaints = (text: string, host?: HostSettings) =>
  checkText(text, host)
    .filter(({ severity }) => severity !== 'hint')
    .map(({ code }) => code);

/** The text after a fix of the first diagnostic with this code: the one whose title has `title`, or the first. */
export function fixed(text: string, code: string, title = '', host?: HostSettings) {
  const fix = checkText(text, host)
    .find((one) => one.code === code)
    ?.fixes.find((one) => one.title.includes(title));
  expect(fix, `a fix "${title}" for ${code}`).toBeDefined();
  return applyEdits(text, fix!.edits());
}

/** Every fix of every diagnostic with this code removes it, and brings no new kind of error. */
export function expectFixesToWork(text: string, code: string, host?: HostSettings, surroundings?: Surroundings) {
  const before = checkText(text, host, surroundings?.config, surroundings);
  const count = (list: typeof before) => list.filter((one) => one.code === code).length;
  const errors = (list: typeof before) => list.filter(({ severity }) => severity === 'error').map((one) => one.code);
  for (const fix of before.filter((one) => one.code === code).flatMap(({ fixes }) => fixes)) {
    const after = checkText(applyEdits(text, fix.edits()), host, surroundings?.config, surroundings);
    expect(count(after), fix.title).toBeLessThan(count(before));
    expect(
      errors(after).filter((error) => !errors(before).includes(error)),
      fix.title,
    ).toEqual([]);
  }
}
