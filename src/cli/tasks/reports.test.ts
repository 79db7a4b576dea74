import { describe, expect, it } from 'vitest';
import { appender, config, layout, log, refs, set } from '../../rules/testing/checking';
import { perform } from '../tasks';

const progress = { watch() {}, beat() {}, reach() {} };
const file = (text: string, name = 'a.config') => ({ name, bytes: Buffer.from(text) });
const screen = (level: string) =>
  file(config(`\n${appender('A', 'Console')}\n`, `<root>${set({ level })}${refs('A')}</root>`));
const ask = (task, input) => perform({ task, input: { target: {}, ...input } }, progress);

describe('explain', () => {
  const event = { logger: 'Shop', level: 'info', message: 'hello' };

  it('gives each step with its line, and the text', () => {
    const { status, output } = ask('explain', { config: screen('INFO'), event });
    expect(status).toBe(0);
    expect(output).toMatch(
      /✓ Shop inherits INFO from root.*\(line 3\)\n[^]*✓ A wrote it. \(line 2\)\n\nA\n {2}\| hello\n$/,
    );
  });

  it('offers edits for an event that is stopped', () => {
    expect(ask('explain', { config: screen('WARN'), event, whyNot: 'A' }).output).toContain(
      '- Set the level of Shop to INFO.\n    From Shop, A gains INFO.',
    );
  });

  it.each([
    [{ event: { ...event, level: 'LOUD' } }, 'has no level LOUD'],
    [{ whyNot: 'B' }, 'has no appender named B'],
    [{ config: file('<log4net>') }, 'a.config:1:2: The XML is not well formed'],
  ])('refuses %j', (input, complaint) => {
    expect(ask('explain', { config: screen('INFO'), event, ...input })).toEqual({
      status: 2,
      complaint: expect.stringContaining(complaint),
    });
  });
});

describe('diff', () => {
  it('ends with 1 for a change and 0 for none', () => {
    expect(ask('diff', { before: screen('INFO'), after: screen('info') })).toMatchObject({
      status: 0,
      output: expect.stringContaining('no change'),
    });
    const { status, output } = ask('diff', { before: screen('INFO'), after: screen('WARN'), json: true });
    expect(status).toBe(1);
    expect(JSON.parse(output).changes).toMatchObject([
      { kind: 'routing', appender: 'A', logger: null, gained: [], lost: ['INFO'] },
    ]);
  });

  it('compares hosts', () => {
    expect(ask('diff', { before: screen('INFO'), after: screen('INFO'), newTarget: { os: 'linux' } }).output).toContain(
      '- Lines end with LF in place of CRLF.',
    );
  });
});

it("forecast takes the mix and the sizes of a scenario's events", () => {
  const { output } = ask('forecast', {
    config: file(config(appender('A', 'File', set({ file: 'a', threshold: 'WARN' }) + layout('%m')))),
    scenario: file(JSON.stringify({ steps: [{ ...log('x'), repeat: 3 }, log('0123456789', 'WARN')] })),
    load: { perSecond: 4, period: 1_200_000 },
    json: true,
  });
  expect(JSON.parse(output).appenders[0].samples.at(-1)).toMatchObject({ bytes: 12_000, files: 1 });
});

it.each([
  ['INFO', 0, '1 of 1 expectation'],
  ['WARN', 1, 'Step 1: Expected that INFO from Shop reaches A once, but it never does.'],
])('run checks expectations at %s', (level, status, line) => {
  const input = {
    config: screen(level),
    scenario: file(JSON.stringify({ steps: [{ ...log('x'), expect: [{ appender: 'A', times: 1 }] }] })),
  };
  expect(ask('run', { ...input, format: 'plain' })).toMatchObject({ status, output: expect.stringContaining(line) });
  expect(JSON.parse(ask('run', { ...input, format: 'json' }).output).expectations).toMatchObject([
    { step: 0, passed: status === 0 },
  ]);
});
