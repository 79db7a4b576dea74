import { expect, it } from 'vitest';
import { redact, redactValue } from './redact';

/** Each secret stands between « and ». */
it.each([
  '<password value="«a&amp;b-->c»"/>',
  "<param value='«Server=db;Uid=sa»' name='ConnectionString'/>",
  '<connectionString>\n  «Server=db»\n</connectionString>',
  '<password><![CDATA[«a<b»]]></password>',
  '<connectionString type="log4net.Util.PatternString"><conversionPattern value="«Server=db»"/></connectionString>',
  '<appender name="A" type="X, X"><key value="«k»"/><ApiKey value="«k»"/><input_token value="«k»"/></appender>',
  '<parameter><key value="apiKey"/><value value="«k»"/></parameter>',
  '<url value="amqps://«me:p@ss»@host/path"/>',
  '<url value="https://host/in?a=1&amp;key=«k»&amp;b=2"/>',
  '<url value="https://hooks.slack.com/services/«T0/B0/abc»"/>',
  '<server value="Host=db;Password=&quot;«a;b»&quot;;Port=1"/>',
  '<server value="Host=db;Pwd=«a&amp;b»;Port=1"/>',
  '<header value="Bearer «abc123def456»"/>',
  '<!-- <password value="«old»" /> -->',
  '<!-- the password is «hunter2»\n ask first -->',
  '<!-- token: «abc»-->',
  '<add key="SmtpPassword" value="«p»"/><add name="Db" connectionString="«Server=db»"/><network password="«p»"/>',
  '<log4net><appender <password value="«p»"',
])('takes the secret out of %s', (marked) => {
  const { text, removed } = redact(marked.replace(/[«»]/g, ''));
  expect(text).toBe(marked.replace(/«[^»]*»/g, 'REMOVED'));
  expect(removed).toHaveLength(marked.split('«').length - 1);
  expect(redact(text).removed).toEqual([]);
});

it.each([
  '<filter type="log4net.Filter.PropertyFilter"><key value="user"/></filter>',
  '<connectionType value="A.B, A, PublicKeyToken=b77a5c561934e089"/>',
  '<connectionStringName value="Logs"/><appSettingsKey value="Db"/>',
  '<password value="${SMTP_PASSWORD}"/><password value=""/><credentials value="Process"/>',
  '<conversionPattern value="token=%property{token} %message"/>',
  '<logger name="Shop.Tokens"><level value="INFO"/></logger>',
  '<appender name="Secrets"><file value="a.log"/></appender>',
  '<to value="ops@example.com"/><url value="http://host:80/a@b"/>',
])('leaves %s', (text) => {
  expect(redact(text)).toEqual({ text, removed: [] });
});

it('says what it removed and where, without the secret', () => {
  expect(redact('<a>\n<password value="p"/>\n<!-- ftp://u:p@h -->\n</a>').removed).toEqual([
    { what: 'password', line: 2, inComment: false },
    { what: 'credentials in a URL', line: 3, inComment: true },
  ]);
});

it('judges a value outside the XML by its name and its shape', () => {
  expect(redactValue('DB_PASSWORD', 'p').text).toBe('REMOVED');
  expect(redactValue('DB', 'Host=h;Password=p').text).toBe('Host=h;Password=REMOVED');
  expect(redactValue('TEMP', 'C:\\Temp').removed).toEqual([]);
});
