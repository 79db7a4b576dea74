import { describe, expect, it } from 'vitest';
import type { Intent } from './intent';
import { appender, at, beforeAndAfter, edit, section, set } from './testing/edit';

const A = appender('Screen', 'Console');
const B = appender('Errors', 'Trace');
const remove: Intent = { kind: 'removeAppender', id: { appender: 'Screen' } };
const level = (logger: string | null): Intent => ({ kind: 'setLevel', logger, level: 'WARN' });
const add = (name: string): Intent => ({ kind: 'addAppender', name, type: 'log4net.Appender.MemoryAppender' });
const added = (name: string) => `<appender name="${name}" type="log4net.Appender.MemoryAppender" />`;

/** The lines are those of a section, marked as in a diff. */
function expectChange(lines: string[], ...intents: Intent[]): void {
  const indented = lines.map((line) => (line.length > 1 ? `${line[0]}  ${line.slice(1)}` : line));
  for (const lineEnd of ['\n', '\r\n']) {
    const [before, after] = beforeAndAfter(['', ' <log4net>', ...indented, ' </log4net>'].join('\n'), lineEnd);
    expect(edit(before, ...intents)).toBe(after);
  }
}

describe('a deleted appender', () => {
  it.each([
    ['the comment above it', ['-<!-- For us -->', `-${A}`, ' <!-- For them -->', ` ${B}`]],
    ['all lines of its comment', ['-<!-- For us, -->', '-<!-- at work -->', `-${A}`, ' <root />']],
    ['the comment on its line', [`-${A} <!-- For us -->`, ` ${B}`]],
    ['a comment that names it', ['-<!-- The console -->', `-${A}`, ` ${B}`]],
    ['the blank line that is left over', ['-<!-- For us -->', `-${A}`, '-', ' <root />']],
    ['the comment of a reference', [`-${A}`, ' <root>', '-  <appender-ref ref="Screen" /> <!-- Ours -->', ' </root>']],
  ])('takes %s', (_, lines) => expectChange(lines, remove));

  it.each([
    ['the heading of a group', [' <!-- Where it goes -->', `-${A}`, ` ${B}`]],
    ['a comment that names the next too', [' <!-- Screen and errors -->', `-${A}`, ` ${B}`]],
    ['a heading above its comment', [' <!-- Appenders -->', '-<!-- For us -->', `-${A}`, ' <root />']],
    ['a ruler', [' <!-- ==== Output ==== -->', `-${A}`, ' <root />']],
    ['a licence', [' <!-- Licensed under the MIT licence -->', `-${A}`, ' <root />']],
    ['commented-out XML with its comment', [' <!-- Old -->', ' <!-- <logger name="X" /> -->', `-${A}`, ' <root />']],
    ['a comment that stands apart', [' <!-- For us -->', ' ', `-${A}`, ' <root />']],
    ['the comment on the line before', [` ${B} <!-- For them -->`, `-${A}`]],
    ['a comment written below another', [` ${B}`, ' <!-- For them -->', `-${A}`, ' <root />', ' <!-- For all -->']],
  ])('leaves %s', (_, lines) => expectChange(lines, remove));
});

it('deletes a logger with its own comment, and not with that of its family', () => {
  const orm: Intent = { kind: 'removeLogger', name: 'Orm' };
  expectChange([' <root />', '-<!-- Too noisy -->', '-<logger name="Orm" />'], orm);
  expectChange([' <!-- Orm settings -->', '-<logger name="Orm" />', ' <logger name="Orm.Sql" />'], orm);
});

describe('blank lines', () => {
  const logger = (name: string) => [`+<logger name="${name}">`, '+  <level value="WARN" />', '+</logger>'];

  it('set apart what is added to an empty section, below its opening comment', () => {
    const lines = [' <!-- Ours -->', `+${added('A')}`, '+', `+${added('B')}`, '+', ...logger('X'), '+', ...logger('Y')];
    expectChange(lines, add('A'), add('B'), level('X'), level('Y'));
  });

  it('set apart a root that comes with a new appender', () => {
    const root = ['+<root>', '+  <appender-ref ref="A" />', '+</root>'];
    const intent = { ...add('A'), attachTo: { logger: null } };
    expectChange([` ${A}`, '+', `+${added('A')}`, '+', ...root], intent);
  });

  it('follow the elements of the same kind', () => {
    const [x, y] = [' <logger name="X" />', ' <logger name="Y" />'];
    const lines = [` ${A}`, ' ', ` ${B}`, '+', `+${added('C')}`, ' ', ' <root />', ' ', x, y, ...logger('Z')];
    expectChange(lines, add('C'), level('Z'));
  });

  it('do not part references from each other', () => {
    const refs = ['   <appender-ref ref="Screen" />', '+  <appender-ref ref="Errors" />'];
    const lines = [` ${A}`, ` ${B}`, ' <root>', '   <level value="ALL" />', ' ', ...refs, ' </root>'];
    expectChange(lines, { kind: 'attach', to: { logger: null }, appender: 'Errors' });
  });
});

describe('letter case', () => {
  const values = (...names: string[]) => names.map((name) => `<${name} value="1"/>`).join('');
  const udp = (name: string) => appender(name, 'Udp', values('remoteaddress', 'remoteport'));
  const foreign = `<appender name="X" type="X, X">${values('Server', 'Port', 'IndexName')}</appender>`;

  it.each([
    ['staticLogFileName', values('appendToFile'), udp('U') + udp('V')],
    ['staticlogfilename', values('appendtofile'), udp('U')],
    ['StaticLogFileName', values('AppendToFile'), ''],
    ['staticLogFileName', values('appendToFile'), foreign],
  ])('gives %s beside %s', (expected, own, others) => {
    const text = section(appender('A', 'RollingFile', own) + others);
    expect(edit(text, set(at('A'), 'staticLogFileName', 'true'))).toContain(`<${expected} `);
  });
});
