import { expect, test } from 'vitest';
import type { Setup, StartedScenario } from '../../analysis/start-up/model';
import { parseScenario, type Step } from '../../engine/scenario';
import { pack, unpacker } from '../packing';
import type { View } from '../view-model';
import { summary } from './files';
import { runOf } from './last-run';
import { verdicts } from './pins';
import { view, type ViewRequest } from './view';

const config = (mark: string, more = ''): string => `<log4net>${more}
  <appender name="Log" type="log4net.Appender.FileAppender"><file value="a.log"/>
    <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${mark}:%m"/></layout>
  </appender>
  <appender name="Spare" type="log4net.Appender.ConsoleAppender"/>
  <root><level value="INFO"/><appender-ref ref="Log"/></root>
</log4net>`;
const TEXT = config('old');
const log = (message: string, level = 'INFO'): Step => ({ log: { logger: 'Com.Foo.Bar', level, message } });

function started(setup: Partial<Setup>, steps: Step[], fileName = 'log4net.config'): StartedScenario {
  return { version: 1, steps, fileName, setup: { application: 'console', form: 'file', ...setup } };
}

async function viewOf(scenario: StartedScenario, text = TEXT, logger: string | null = null): Promise<View> {
  const request: ViewRequest = {
    text,
    scenario,
    focus: { subject: { logger } },
    details: ['explanation', 'inspection'],
  };
  return unpacker<View>()(await view(pack(request)));
}

const printed = ({ outputs }: View) => outputs.flatMap(({ entries }) => entries.map(({ text }) => text));

test('a config that is not loaded logs nothing in any pane, and can still be edited', async () => {
  const scenario = started({ isLeftBehind: true }, [{ ...log('a'), expect: [{ appender: 'Log' }] } as Step]);
  const shown = await viewOf(scenario);
  expect(shown.steps).toMatchObject([{ result: 'not configured' }]);
  expect(shown.explanation?.headline).toBe('Not written: not configured');
  expect(shown.outputs[0]).toMatchObject({ total: 0, remark: expect.stringContaining('not loaded') });
  expect(shown.root).toMatchObject({ level: { name: 'INFO' }, appenders: ['Log'] });
  expect(summary({ text: TEXT, scenario })?.files).toEqual([]);
  expect(verdicts(TEXT, scenario)).toMatchObject([{ passed: false }]);
});

test('BasicConfigurator takes nothing from the file but the names of its own levels', async () => {
  const levels = `<level><name value="AUDIT"/><value value="50000"/></level>
    <level><name value="DEBUG"/><value value="1"/></level>`;
  const steps: Step[] = [log('a', 'AUDIT'), { restart: 'clean' }, { reload: config('new') }, log('b', 'DEBUG')];
  const shown = await viewOf(started({ form: 'basic' }, steps), config('old', levels));
  expect(shown.outputs.map(({ name }) => name)).toEqual(['BasicConfigurator']);
  expect(printed(shown)).toEqual([
    '0 [main] AUDIT Com.Foo.Bar (null) - a\r\n',
    '0 [main] DEBUG Com.Foo.Bar (null) - b\r\n',
  ]);
  expect(JSON.stringify(shown.explanation?.lines)).not.toMatch(/Spare|INFO|reload|"place"/);
});

test('BasicConfigurator adds its console to a config that an appSetting has loaded', async () => {
  const host = { appSettings: { 'log4net.Config': 'log4net.config' } };
  const shown = await viewOf({ ...started({ form: 'basic' }, [log('a', 'DEBUG'), log('b')]), host });
  expect(printed(shown)).toEqual(['0 [main] INFO Com.Foo.Bar (null) - b\r\n', 'old:b']);
});

test('a change to an unwatched file counts only from the next start', async () => {
  const steps: Step[] = [{ reload: config('new') }, log('a')];
  const before = await viewOf(started({}, steps));
  expect(before.steps[0]).toMatchObject({ text: 'The config changes, but is not watched' });
  expect(JSON.stringify(before.explanation)).not.toContain('reload');
  expect(printed(await viewOf(started({}, [...steps, { restart: 'clean' }, log('b')])))).toEqual(['old:a', 'new:b']);
  expect(printed(await viewOf(started({ form: 'watch' }, steps)))).toEqual(['new:a']);
});

test('a watched file without a section is mended by a reload', () => {
  const run = runOf('<empty/>', started({ form: 'watch' }, [log('a'), { reload: TEXT }, log('b')]));
  expect('error' in run || Object.values(run.simulation.result().files)).toEqual(['old:b']);
});

test('a change to Web.config restarts the site', async () => {
  const site = (mark: string): string => `<configuration>${config(mark)}</configuration>`;
  const steps: Step[] = [{ wait: 5 }, log('a'), { reload: site('%timestamp') }, log('b')];
  const shown = await viewOf(started({ application: 'aspnet' }, steps, 'Web.config'), site('%timestamp'));
  expect(printed(shown)).toEqual(['5:a', '0:b']);
});

test('a renderer prints the user’s sample, marked as such', async () => {
  const text = config('', '<renderer renderingClass="Shop.OrderRenderer, Shop" renderedClass="Shop.Order"/>');
  const steps = [{ log: { logger: 'Shop', level: 'INFO', object: { type: 'Shop.Order', text: 'x' } } }];
  const host = { rendererSamples: { 'Shop.OrderRenderer': 'Order <17>' } };
  expect(printed(await viewOf(parseScenario({ host, steps }), text))).toEqual([':⟨your sample: Order <17>⟩']);
  expect(printed(await viewOf(parseScenario({ steps }), text))).toEqual([':⟨OrderRenderer: not simulated⟩']);
});

test('the Inspector names the nearest ancestor that exists', async () => {
  const linkIn = async (text: string, ...more: Step[]) => {
    const { inspection } = await viewOf({ version: 1, steps: [log('a'), ...more] }, text, 'Com.Foo.Bar');
    return inspection?.kind === 'logger' && inspection.link;
  };
  expect(await linkIn(TEXT)).toEqual({ parent: 'root', skipped: ['Com.Foo', 'Com'] });
  expect(await linkIn(config('', '<logger name="Com"/>'))).toEqual({ parent: 'Com', skipped: ['Com.Foo'] });
  expect(await linkIn(TEXT, { log: { logger: 'Com.Foo', level: 'INFO' } })).toBeUndefined();
});
