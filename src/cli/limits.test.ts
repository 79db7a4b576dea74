// The built command on input that is too large or made to hurt, with little memory.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { builtCommand } from './testing/built-command';
import { scratchFolder } from './testing/scratch';

// Each test starts the command five times or more.
vi.setConfig({ testTimeout: 240_000 });

const cwd = scratchFolder();
const { run } = builtCommand(cwd, ['--max-old-space-size=512']);

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const ref = (name) => `<appender-ref ref="${name}" />`;
const section = (body, first = 'A0') => `<log4net>${body}<root>${ref(first)}</root></log4net>`;
const file = (name, pattern = '%m%n', more = '') => `<appender name="${name}" type="log4net.Appender.FileAppender">
  <file value="${name}" />${more}
  <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout></appender>`;
const forwarder = (name, ...targets) =>
  `<appender name="${name}" type="log4net.Appender.ForwardingAppender">${targets.map(ref).join('')}</appender>`;

const doubling = (at) =>
  forwarder(`A${at}`, `L${at}`, `R${at}`) + forwarder(`L${at}`, `A${at + 1}`) + forwarder(`R${at}`, `A${at + 1}`);
const rolling = (backups) =>
  file(
    'A0',
    '%m%n',
    `<rollingStyle value="Size" /><maxFileSize value="1" /><maxSizeRollBackups value="${backups}" />`,
  ).replace('.File', '.RollingFile');

const COMMANDS = [['run'], ['check'], ['explain', 'Shop', 'INFO'], ['diff', '--new-os', 'linux'], ['forecast']];

function everyCommandOn(config) {
  fs.writeFileSync(path.join(cwd, 'a.config'), config);
  return COMMANDS.map(([command, ...rest]) => ({ command, ...run([command, 'a.config', ...rest]) }));
}

describe('past a limit', () => {
  it.each([
    ['10485760 characters', () => section(`<!--${' '.repeat(11 * 2 ** 20)}-->`)],
    ['200 deep', () => section('<a>'.repeat(100_000) + '</a>'.repeat(100_000))],
    ['100000 elements', () => section('<a/>'.repeat(1_000_000))],
    ['300000 attributes', () => section(`<a${times(400_000, (at) => ` a${at}=""`)} />`)],
    ['the limit is 5000', () => section(times(5001, (at) => forwarder(`A${at}`)))],
    ['100 deep', () => section(times(1000, (at) => forwarder(`A${at}`, `A${at + 1}`)))],
    ['more than 100000 times', () => section(times(40, doubling) + file('A40'))],
    ['200 folders', () => section(file('A0').replace('value="A0', `$&${'/a'.repeat(15_000)}`))],
    ['the limit is 100000', () => section(file('A0', '%2000000000m'))],
  ])('every command refuses with "%s"', (limit, config) => {
    for (const { command, status, stderr } of everyCommandOn(config()))
      expect({ command, status, stderr }).toEqual({ command, status: 2, stderr: expect.stringContaining(limit) });
  });

  const logging = (repeat) => ({ log: { logger: 'Shop', level: 'INFO', message: '{n}' }, repeat });
  const CENTURY = 100 * 365 * 86_400_000;

  it.each([
    ['2000000', file('A0'), { steps: [logging(2_000_001)] }],
    ['250000000 characters', file('A0', '%100000m'), { steps: [logging(1_000_000)] }],
    [`from 0 to ${CENTURY}`, file('A0'), { steps: [{ wait: CENTURY + 1 }] }],
    ['the year 9999', file('A0'), { steps: Array(80).fill({ wait: CENTURY }) }],
    ['100001 backups', rolling(-1), { host: { files: { 'A0.100001': {} } }, steps: [logging(2)] }],
  ])('run refuses with "%s"', (limit, appender, scenario) => {
    fs.writeFileSync(path.join(cwd, 'a.json'), JSON.stringify(scenario));
    const result = run(['run', '-', '--scenario', 'a.json'], section(appender));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(limit) });
  });

  it.each([
    ['20 years', 1, '--period 21y'],
    ['10000000 events', 1, '--rate 10000001'],
    ['1000000 characters', 1, '--message-size 1000001'],
    ['100000 restarts', 1, '--period 100001min --restart-every 1min'],
    ['forecast is 5000', 5001, '--period 1d'],
  ])('forecast refuses with "%s"', (limit, backups, options) => {
    const result = run(['forecast', '-', ...options.split(' ')], section(rolling(backups)));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(limit) });
  });
});

it('neither expands nor fetches an entity', () => {
  fs.writeFileSync(path.join(cwd, 'private.txt'), 'not for the output');
  const laughs = times(30, (at) => `<!ENTITY e${at} "&e${at + 1};&e${at + 1};">`);
  const doctype = `<!DOCTYPE log4net [${laughs}<!ENTITY e30 SYSTEM "private.txt">]>`;
  for (const { stdout, stderr } of everyCommandOn(doctype + section(file('A0', '&e0;'))))
    expect(stdout + stderr).toContain('&e0; is unknown');
});

it('comes to an end on appenders that forward in a circle', () => {
  for (const { command, status, stderr } of everyCommandOn(section(forwarder('A0', 'A1') + forwarder('A1', 'A0'))))
    expect({ command, stderr, status }).toEqual({ command, stderr: '', status: expect.toBeOneOf([0, 1]) });
});

/** Its cut may fall inside a name. */
const CUT_EXCERPT = /^ +\d+ \| .*….*/gm;

it.each(['__proto__', 'constructor'])('takes %s as it takes any other name', (name) => {
  const outputFor = (name) => {
    const filter = `<filter type="log4net.Filter.PropertyFilter"><key value="${name}" /><stringToMatch value="a" /></filter>`;
    const body = `<level><name value="${name}" /><value value="35000" /></level>
      ${file(name, `%c %p %property{${name}} \${${name}} %${name} %m%n`, `${filter}<${name} ${name}="1" value="1" />`)}
      <appender name="T" type="${name}" /><appender name="E" type="log4net.Appender.FileAppender"><encoding value="${name}" />
      <file type="log4net.Util.PatternString" value="%env{${name}}%appSetting{${name}}%envFolderPath{${name}}" />
      <lockingModel type="${name}" /><param name="${name}" value="1" /></appender>
      <logger name="${name}"><level value="${name}" />${ref('T')}${ref('E')}</logger><logger name="${name}.${name}" />`;
    const settings = `<appSettings><add key="${name}" value="set" /></appSettings>`;
    const results = everyCommandOn(
      `<configuration xmlns:${name}="u">${settings}${section(body, name)}</configuration>`,
    );
    const log = { logger: name, level: name, message: 'm', properties: { [name]: 'own' } };
    fs.writeFileSync(path.join(cwd, 'a.json'), JSON.stringify({ host: { env: { [name]: 'env' } }, steps: [{ log }] }));
    results.push(
      run(['run', 'a.config', '--scenario', 'a.json', '--json']),
      run(['explain', 'a.config', name, name, '--property', `${name}=own`, '--why-not', name]),
    );
    return results.map(({ status, stdout, stderr }) => ({ status, stderr, stdout: stdout.replace(CUT_EXCERPT, '') }));
  };
  // As long as the name, and with the same first letter, which a pattern may read as a converter.
  const ordinary = `${name.slice(0, -2)}qz`;
  const renamed = JSON.stringify(outputFor(name))
    .replaceAll(name.slice(1), ordinary.slice(1))
    .replaceAll(name.toUpperCase(), ordinary.toUpperCase());
  expect(JSON.parse(renamed)).toEqual(outputFor(ordinary));
  expect(renamed).toContain(`${ordinary} own env`);
});
