import { expect, test } from 'vitest';
import type { SharedWorkspace } from './link';
import { prepareShare } from './sharing';

const text = `<configuration>
<appSettings><add key="Folder" value="logs" /><add key="Other" value="hidden1" /></appSettings>
<system.web />
<log4net>
<appender name="A" type="log4net.Appender.SmtpAppender">
<password value="hidden2" /><subject value="\${Folder}" />
</appender>
<appender name="B" type="log4net.Appender.AdoNetAppender"><connectionString value="\${DB}" /></appender>
</log4net>
</configuration>`;

const whole: SharedWorkspace = {
  name: 'Web.config',
  text,
  encoding: { name: 'UTF-8', bom: true },
  scenario: {
    version: 1,
    host: {
      env: { DB: 'hidden3', API_TOKEN: 'hidden4', HOME: '/home' },
      appSettings: { MailPassword: 'hidden5' },
      properties: { address: 'https://me:hidden6@example.com' },
    },
    steps: [
      { reload: text },
      { log: { logger: 'A', level: 'INFO', message: 'password=hidden7', properties: { secret: 'hidden8' } } },
      { log: { logger: 'A', level: 'INFO', object: { entries: [['password', 'hidden9']] } } },
    ],
  },
};
const DEFAULTS = { wholeFile: false, keepSecrets: false };

test('by default no secret is in the link, nor in the list of what was removed', () => {
  const result = prepareShare(whole, DEFAULTS);
  expect(JSON.stringify(result)).not.toMatch(/hidden|system\.web/);
  expect(result.omitted).toContainEqual({ what: 'password', where: 'line 4' });
  expect(result.omitted).toContainEqual({ what: 'DB', where: 'Runs as, environment' });
});

test('the section keeps the runtime and the appSettings that it had from its file', () => {
  expect(prepareShare(whole, DEFAULTS).shared.scenario.host).toMatchObject({
    runtime: 'netfx',
    env: { HOME: '/home' },
    appSettings: { Folder: 'logs' },
  });
});

test('with both options nothing is changed', () => {
  expect(prepareShare(whole, { wholeFile: true, keepSecrets: true })).toEqual({ shared: whole, omitted: [] });
});

test('broken XML is shared only when no document around the section can slip out', () => {
  const alone = { ...whole, text: '<!-- a --><log4net><password value="hidden" /><root>' };
  expect(prepareShare(alone, DEFAULTS).shared.text).toBe('<!-- a --><log4net><password value="REMOVED" /><root>');
  expect(() => prepareShare({ ...whole, text: text.slice(0, -3) }, DEFAULTS)).toThrow('not well formed');
});

test('the test value of a token is left out when the token stands for a secret', () => {
  const text = '<log4net><password value="$(One)" /><subject value="#{Two}#" /></log4net>';
  const scenario = { version: 1, host: { tokens: { One: 'hidden', Two: 'Alarm' } }, steps: [] };
  const { shared } = prepareShare({ ...whole, text, scenario }, DEFAULTS);
  expect(shared.scenario.host.tokens).toEqual({ One: 'REMOVED', Two: 'Alarm' });
});
