// What the tests share that give the built command input that is too large or made to hurt.
import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { builtCommand } from './built-command';
import { scratchFolder } from './scratch';

export const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join('');
export const ref = (name: string) => `<appender-ref ref="${name}" />`;
export const section = (body: string, first = 'A0') => `<log4net>${body}<root>${ref(first)}</root></log4net>`;
export const file = (
  name: string,
  pattern = '%m%n',
  more = '',
) => `<appender name="${name}" type="log4net.Appender.FileAppender">
  <file value="${name}" />${more}
  <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout></appender>`;
export const forwarder = (name: string, ...targets: string[]) =>
  `<appender name="${name}" type="log4net.Appender.ForwardingAppender">${targets.map(ref).join('')}</appender>`;

export const doubling = (at: number) =>
  forwarder(`A${at}`, `L${at}`, `R${at}`) + forwarder(`L${at}`, `A${at + 1}`) + forwarder(`R${at}`, `A${at + 1}`);
export const rolling = (backups: number) =>
  file(
    'A0',
    '%m%n',
    `<rollingStyle value="Size" /><maxFileSize value="1" /><maxSizeRollBackups value="${backups}" />`,
  ).replace('.File', '.RollingFile');

const COMMANDS = [['run'], ['check'], ['explain', 'Shop', 'INFO'], ['diff', '--new-os', 'linux'], ['forecast']];

type Result = { status: unknown; stdout: string; stderr: string };

/** Gives a way to run each command that takes a config on one text. */
export function everyCommand(cwd: string, run: (args: string[]) => Result | Promise<Result>) {
  return async (config: string) => {
    fs.writeFileSync(path.join(cwd, 'a.config'), config);
    const results = [];
    for (const [command = '', ...rest] of COMMANDS)
      results.push({ command, ...(await run([command, 'a.config', ...rest])) });
    return results;
  };
}

/** Builds the command, and runs it with little memory. Call it at the top level. */
export function commandWithLittleMemory() {
  // A test may start the command five times or more.
  vi.setConfig({ testTimeout: 240_000 });
  const cwd = scratchFolder();
  const { run } = builtCommand(cwd, ['--max-old-space-size=512']);
  return { cwd, run, everyCommandOn: everyCommand(cwd, run) };
}
