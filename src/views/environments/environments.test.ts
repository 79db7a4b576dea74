import { describe, expect, it } from 'vitest';
import type { Intent } from '../../editing/intent';
import type { Scenario } from '../../engine/scenario';
import { applyEdits } from '../../xml/range';
import { pack, unpacker } from '../packing';
import { compareEnvironment } from '../queries/compare';
import { plan } from '../queries/editing';
import { added, changeAsTransform, isTransformOf, removed, result } from '../queries/environments';
import { runOf } from '../queries/last-run';
import { tables } from '../queries/matrix';
import { editsOfFix, problems, type ProblemsRequest } from '../queries/problems';
import type { OpenProject } from '../queries/project';
import { view, type ViewRequest } from '../queries/view';
import { absence, explainTrial } from '../queries/why';
import type { View } from '../view-model';

const LAYOUT = '<layout type="log4net.Layout.SimpleLayout" />';
const filter = (level: string, rest = ''): string =>
  `<filter type="log4net.Filter.LevelMatchFilter"${rest}><levelToMatch value="${level}" /></filter>`;
const BASE = `<log4net>
  <appender name="Out" type="log4net.Appender.ConsoleAppender">
    ${LAYOUT}
    ${filter('FATAL')}
  </appender>
  <logger name="Shop.Data">
    <level value="ERROR" />
  </logger>
  <root>
    <level value="DEBUG" />
    <appender-ref ref="Out" />
  </root>
</log4net>`;

const transformOf = (...lines: string[]): string =>
  ['<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">', ...lines, '</log4net>'].join('\n');
const WARN = '<root><level value="WARN" xdt:Transform="SetAttributes" /></root>';
const TRACE = `<appender name="Trace" type="log4net.Appender.TraceAppender" xdt:Transform="Insert">${LAYOUT}</appender>`;
const RELEASE = 'log4net.Release.config';

const release = (...lines: string[]): OpenProject =>
  added(undefined, 'log4net.config', { path: RELEASE, text: transformOf(...lines) });
const INFO = { logger: 'Shop', level: 'INFO', message: 'hello' };
const scenarioIn = ({ host }: OpenProject, steps: Scenario['steps'] = [{ log: INFO }]): Scenario => ({
  version: 1,
  host,
  steps,
});

async function viewIn(project: OpenProject, request?: Partial<ViewRequest>): Promise<View> {
  const whole: ViewRequest = {
    text: BASE,
    scenario: scenarioIn(project),
    focus: { subject: { logger: null } },
    ...request,
  };
  return unpacker<View>()(await view(pack(whole)));
}

function edited(project: OpenProject, intent: Intent, base = BASE): string {
  const planned = plan(base, intent, project.host);
  return planned.ok ? applyEdits(base, planned.edits) : planned.reason;
}

describe('the chosen environment', () => {
  it('drives the view, whose marks say what it changes', async () => {
    const { root, environment } = await viewIn(release(WARN, TRACE));
    expect(root.level.name).toBe('WARN');
    expect(environment?.changes).toEqual([
      { subject: { logger: null }, kind: 'changed' },
      { subject: { appender: 'Trace', nth: 0 }, kind: 'added' },
    ]);
    expect(environment?.changedParts).toEqual(['level']);
    const lines = environment?.written.map(({ place }) => `${place.file}:${place.line}`);
    expect(new Set(lines)).toEqual(new Set([`${RELEASE}:2`]));
  });

  it('marks a logger that it removes, and refuses an edit of it', async () => {
    const project = release('<logger xdt:Transform="Remove" />');
    expect((await viewIn(project)).environment?.changes).toEqual([
      { subject: { logger: 'Shop.Data' }, kind: 'removed' },
    ]);
    expect(edited(project, { kind: 'setLevel', logger: 'Shop.Data', level: 'INFO' })).toContain('would not fit');
  });

  it('takes the cursor from the base file, and highlights there', async () => {
    const project = release('<appender xdt:Transform="Remove" />');
    const focus = { subject: { logger: null }, cursor: BASE.indexOf('ERROR') };
    const { subject, environment } = await viewIn(project, { focus });
    expect(subject).toEqual({ logger: 'Shop.Data' });
    expect(environment?.highlight[0]?.start).toBe(BASE.indexOf('<logger'));
  });

  it('traces the lines of Why to the transform or to the base file', () => {
    const project = release('<logger xdt:Transform="Remove" />', WARN);
    const placesOf = (level: string): string[] =>
      explainTrial(BASE, scenarioIn(project), { ...INFO, level }).lines.flatMap(({ place }) =>
        place ? `${place.file ?? 'base'}:${place.line}` : [],
      );
    expect(placesOf('INFO')).toContain(`${RELEASE}:3`);
    expect(placesOf('FATAL')).toContain('base:4');
  });

  it('reaches the matrix, Compare and the texts of reloads', () => {
    const project = release(WARN);
    const asWarn = BASE.replace('DEBUG', 'WARN');
    expect(tables(BASE, project.host, [])?.csv).toBe(tables(asWarn, undefined, [])?.csv);
    const file = { name: 'log4net.config', text: BASE };
    const comparison = compareEnvironment({ file, project, environment: 'Release', host: undefined, isSwapped: false });
    expect(comparison?.text).toMatch(/as written.*in Release[^]*INFO/);
    const run = runOf(BASE, scenarioIn(project, [{ reload: BASE.replace('DEBUG', 'ALL') }, { log: INFO }]));
    expect('error' in run ? run.error : run.simulation.result().stdout).toBe('');
  });

  it('falls back on the base file when a transform fails, and says where', async () => {
    const project = release(WARN, '<root xdt:Transform="Swap" />');
    const { root, environment } = await viewIn(project);
    expect(root.level.name).toBe('DEBUG');
    expect(environment).toMatchObject({ changes: [], failure: { place: { file: RELEASE, line: 3 } } });
    expect(edited(project, { kind: 'setLevel', logger: null, level: 'INFO' })).toBe(BASE.replace('DEBUG', 'INFO'));
    expect(() => project.host.environment && result(BASE, project.host.environment)).toThrow(`line 3 of ${RELEASE}`);
  });

  it('keeps the last picture while the base file is not well formed', async () => {
    const shown = await viewIn(release(WARN), { text: '<log4net>', lastGoodText: BASE });
    expect(shown).toMatchObject({ broken: true, root: { level: { name: 'WARN' } }, environment: { highlight: [] } });
  });
});

describe('an edit in an environment', () => {
  it('goes to the base file when it shows', () => {
    const project = release(WARN, TRACE, '<logger name="Mail" xdt:Transform="Insert" />');
    expect(edited(project, { kind: 'setLevel', logger: 'Shop.Data', level: 'INFO' })).toBe(
      BASE.replace('ERROR', 'INFO'),
    );
    expect(edited(project, { kind: 'addLogger', name: 'Billing' })).toContain('<logger name="Billing"');
  });

  it('is refused where the transform decides, or would no longer match', () => {
    const setsOut =
      '<appender name="Out" xdt:Locator="Match(name)"><threshold value="INFO" xdt:Transform="Insert" /></appender>';
    const project = release(WARN, TRACE, setsOut);
    expect(edited(project, { kind: 'setLevel', logger: null, level: 'INFO' })).toContain(`line 2 of ${RELEASE}`);
    expect(edited(project, { kind: 'removeAppender', id: { appender: 'Trace' } })).toContain(`line 3 of ${RELEASE}`);
    expect(edited(project, { kind: 'renameAppender', id: { appender: 'Out' }, to: 'Screen' })).toContain(
      'would not fit',
    );
    expect(edited(project, { kind: 'attach', to: { logger: null }, appender: 'Trace' })).toContain(
      'Change the transform',
    );
  });

  it('finds the filter that is meant when the transform puts another before it', () => {
    const project = release(
      `<appender>${filter('INFO', ' xdt:Transform="InsertBefore(/log4net/appender/filter)"')}</appender>`,
    );
    const setLevelOf = (index: number): Intent => ({
      kind: 'setValue',
      object: { owner: { appender: 'Out' }, path: [{ setting: 'filter', index }] },
      setting: 'levelToMatch',
      value: 'WARN',
    });
    expect(edited(project, setLevelOf(1))).toBe(BASE.replace('FATAL', 'WARN'));
    expect(edited(project, setLevelOf(0))).toContain(`line 2 of ${RELEASE}`);
  });

  it('is offered by "Get it there" only where it would show', async () => {
    const { remedies } = await absence(BASE, scenarioIn(release(WARN)), 0, 'Out');
    expect(remedies.some(({ refusal }) => refusal?.includes(RELEASE))).toBe(true);
    const usable = remedies.filter(({ refusal }) => !refusal).map(({ edits }) => applyEdits(BASE, edits));
    expect(usable[0]).toContain('<logger name="Shop"');
  });
});

describe('the problems of an environment', () => {
  const requestOf = ({ host, surroundings }: OpenProject, text: string): ProblemsRequest => ({
    text,
    host,
    surroundings,
    fileName: 'log4net.config',
  });

  it('lie in the transform that causes them, and have no fix', () => {
    const found = problems(requestOf(release(WARN.replace('WARN', 'WARNING')), BASE));
    expect(found.find(({ message }) => message.includes('WARNING'))).toMatchObject({
      source: { file: RELEASE, line: 2 },
      fixes: [],
      canSilence: false,
    });
  });

  it('are named with their environment while none is chosen', () => {
    const request = { ...requestOf(release(WARN.replace('WARN', 'WARNING')), BASE), host: {} };
    expect(problems(request).filter(({ code }) => code === 'unknown-level')).toMatchObject([
      {
        message: expect.stringMatching(/^In Release: /) as string,
        source: { file: RELEASE, line: 2 },
        canSilence: false,
      },
    ]);
  });

  it('do not call an appender missing that the transform supplies', () => {
    const text = BASE.replace('</root>', '<appender-ref ref="Trace" /></root>');
    const codesWith = (line: string): string[] =>
      problems({ ...requestOf(release(line), text), host: {} }).map(({ code }) => code);
    expect(codesWith(WARN)).toContain('unknown-appender-ref');
    expect(codesWith(TRACE)).not.toContain('unknown-appender-ref');
  });

  it('keep the line and the fix of the base file', () => {
    const text = BASE.replace('ERROR', 'EROR');
    const request = requestOf(release('<appender><filter xdt:Transform="Remove" /></appender>'), text);
    const problem = problems(request).find(({ message }) => message.includes('EROR'));
    expect(problem?.source).toMatchObject({ line: 7, start: text.indexOf('EROR') });
    expect(applyEdits(text, editsOfFix(request, problem?.id ?? -1, 0))).toBe(BASE);
    const silenced = applyEdits(text, editsOfFix(request, problem?.id ?? -1, 'silence'));
    expect(problems({ ...request, text: silenced }).map(({ code }) => code)).not.toContain(problem?.code);
  });
});

describe('a transform that is added to a config', () => {
  it('is named after its file, follows its build configuration, and replaces its earlier self', () => {
    const azure = added(release(WARN), 'log4net.config', {
      path: 'log4net.Release.Azure.config',
      text: transformOf(TRACE),
    });
    expect(azure.host.environment?.transforms.map(({ path }) => path)).toEqual([
      RELEASE,
      'log4net.Release.Azure.config',
    ]);
    const again = added(azure, 'log4net.config', { path: RELEASE, text: transformOf(TRACE) });
    expect(again.environmentNames).toEqual(['Release', 'Release.Azure']);
    expect(again.host.environment).toEqual({
      name: 'Release',
      transforms: [{ path: RELEASE, text: transformOf(TRACE) }],
    });
    expect(Object.keys(removed(azure)?.surroundings.texts ?? {})).toEqual([RELEASE]);
    expect(removed(release(WARN))).toBeUndefined();
  });

  it('must be a transform, with the root of the config', () => {
    expect(() => added(undefined, 'log4net.config', { path: 'b.config', text: BASE })).toThrow(
      'b.config is no transform',
    );
    expect(isTransformOf(BASE, transformOf(WARN))).toBe(true);
    expect(isTransformOf('<configuration />', transformOf(WARN))).toBe(false);
  });

  it('can be made from a change', () => {
    const after = BASE.replace('DEBUG', 'WARN');
    const transforms = [{ path: RELEASE, text: changeAsTransform(BASE, after) }];
    expect(result(BASE, { name: 'Release', transforms }).text).toBe(after);
    expect(() => changeAsTransform(BASE, `${BASE}\n`)).toThrow('No element or attribute has changed');
  });
});
