import { expect, test } from 'vitest';
import { checkText } from './check';
import { appender, complaints, config, fixed, layout } from './testing/checking';

const DECLARED = '<configSections><section name="log4net" type="x" /></configSections>';
const application = (body: string) => `<configuration>${body}</configuration>`;

test('a section that points to another file names it', () => {
  expect(checkText(application(`${DECLARED}<log4net configSource="Config\\log.config" />`))).toMatchObject([
    { code: 'section-kept-elsewhere', severity: 'hint', message: expect.stringContaining('Config\\log.config') },
  ]);
  const filled = config(appender('A', 'Console', layout())).replace('<log4net', '<log4net configSource="a"');
  expect(checkText(application(DECLARED + filled))).toMatchObject([{ code: 'app-config-refused' }]);
});

test('an appSetting that points to another file is named, and log4net is not said to stay off', () => {
  const [found] = checkText(application('<appSettings><add key="log4net.Config" value="log.xml" /></appSettings>'));
  expect(found).toMatchObject({ code: 'no-log4net-element', fixes: [] });
  expect(found?.message).toMatch(/log\.xml: open that file/);
  expect(found?.message).not.toMatch(/stays off/);
});

test('an application config is offered a declared section, but not by --fix', () => {
  const text = application('<appSettings />');
  expect(checkText(text)[0]?.fixes[0]?.safe).toBeFalsy();
  expect(complaints(fixed(text, 'no-log4net-element'))).toEqual([]);
});

test.each(['', ' \r\n', '<?xml version="1.0"?>\n<!-- to do -->'])('a file without an element gets one: %j', (text) => {
  const started = fixed(text, 'malformed-xml');
  expect(started.startsWith(text)).toBe(true);
  expect(complaints(started)).not.toContain('malformed-xml');
  expect(started).toContain('<root>');
});
