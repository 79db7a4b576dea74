import { expect, test } from 'vitest';
import { explain } from '../../src/analysis/explain/explain';
import { printedParts } from '../../src/analysis/explain/printed-parts';
import { matrixOf } from '../../src/analysis/routing/matrix';
import { play } from '../../src/analysis/run/play';
import { loadOrThrow } from '../../src/engine/load';
import { parseScenario } from '../../src/engine/scenario';
import { plainText } from '../../src/text/phrase';
import { diskView } from '../../src/views/files/disk-view';
import { completeScenario } from '../scenario-json';
import { toInput } from './draft';
import { generate } from './generate';

const BUILDS = ['3.6.0-net', '2.0.12-netfx'];

const runs = Array.from({ length: 200 }, (_, index) => {
  const { config, scenario } = toInput(generate(6, index));
  const steps = parseScenario(completeScenario(scenario, BUILDS[index % 2]));
  return { index, run: play(loadOrThrow(config, steps.host), steps) };
});

/** The first few of a run: a repeated step fires many that are alike. */
const eventsOf = (run) => [...run.simulation.events].slice(0, 10);
const writersOf = (run) => run.simulation.outputs.filter(({ medium }) => medium !== 'foreign');
const copiesOf = (event, { entries }) => entries.flatMap(({ events }) => events).filter((id) => id === event.id).length;
const reloads = (run) => run.scenario.steps.some((step) => 'reload' in step);

test('Why says "wrote it" or "sent it" exactly as often as the output has the event, and accounts for every appender', () => {
  const seen = new Set();
  for (const { index, run } of runs) {
    for (const event of eventsOf(run)) {
      const { lines } = explain(run, event);
      const place = `case ${index}, event ${event.id}`;
      for (const output of writersOf(run)) {
        const own = lines.filter(({ appender }) => appender === output.name).map(({ text }) => plainText(text));
        const copies = copiesOf(event, output);
        const times = (verb) => own.filter((text) => text.includes(`${output.name} ${verb} it`)).length;
        seen.add(Math.min(copies, 2));
        expect(times('wrote') + times('sent'), place).toBe(copies);
        expect(
          own.some((text) => /(written|sent) twice/.test(text)),
          place,
        ).toBe(copies > 1);
        // A reload may give the name to an appender of another type.
        if (reloads(run)) continue;
        if (['rows', 'mail', 'messages'].includes(output.medium)) expect(times('wrote'), place).toBe(0);
        if (['file', 'console'].includes(output.medium)) expect(times('sent'), place).toBe(0);
      }
      if (reloads(run) || event.gates[0].kind === 'stopped') continue;
      const told = new Set(lines.map(({ appender }) => appender));
      expect(
        run.configuration.appenders.map(({ name }) => name).filter((name) => !told.has(name)),
        place,
      ).toEqual([]);
      expect(
        lines.filter((line) => !line.place),
        place,
      ).toEqual([]);
    }
  }
  expect([...seen].sort()).toEqual([0, 1, 2]);
});

/** The matrix tells of routing; a crash or a failing write can still lose what it lets through. */
const isMishap = (gate) => gate.kind === 'outcome' && ['failed', 'lost'].includes(gate.outcome);

test('a cell of the matrix gives the copies in the output: exactly, or at most where it names a condition', () => {
  const seen = new Set();
  for (const { index, run } of runs.filter(({ run }) => !reloads(run))) {
    const events = eventsOf(run);
    const matrix = matrixOf(
      run.configuration,
      run.host,
      events.map(({ logger }) => logger),
    );
    for (const event of events) {
      const level = matrix.levels.find(({ value }) => value === event.level?.value);
      const row = matrix.rows.find(({ logger }) => logger === event.logger);
      for (const output of level ? writersOf(run) : []) {
        const band = row.cells[matrix.appenders.indexOf(output.name)]?.find(({ levels }) =>
          levels.includes(level.name),
        );
        const place = `case ${index}, event ${event.id}, ${output.name}`;
        const isExact = !band?.condition && !event.gates.some(isMishap);
        seen.add(isExact ? Math.min(band?.times ?? 0, 2) : 'at most');
        if (isExact) expect(copiesOf(event, output), place).toBe(band?.times ?? 0);
        else expect(copiesOf(event, output), place).toBeLessThanOrEqual(band?.times ?? 0);
      }
    }
  }
  expect([...seen].sort()).toEqual([0, 1, 2, 'at most']);
});

test('the matrix credits no appender that fails on every event of a run for lack of a file or a layout', () => {
  let seen = 0;
  for (const { index, run } of runs.filter(({ run }) => !reloads(run))) {
    const { appenders, rows, notes } = matrixOf(run.configuration, run.host);
    const gates = [...run.simulation.events].flatMap((event) => event.gates);
    appenders.forEach((name, column) => {
      const outcomes = gates.filter((gate) => gate.kind === 'outcome' && gate.appender === name);
      if (!outcomes.length || !outcomes.every(({ reason }) => /^opening|no layout|no file/.test(reason ?? ''))) return;
      seen++;
      expect(
        rows.flatMap(({ cells }) => cells[column]),
        `case ${index}, ${name}`,
      ).toEqual([]);
      expect(notes[column], `case ${index}, ${name}`).toMatch(/^cannot (write|send): ./);
    });
  }
  expect(seen).toBeGreaterThan(0);
});

/** Two file appenders that roll, share a file, hold text back and restart. Each line names its writer and its event. */
function fileCase(seed) {
  let state = seed * 7919 + 1;
  const pick = (...options) => options[(state = (state * 48271) % 2147483647) % options.length];
  const host = pick({ runtime: 'netfx', os: 'windows', log4net: '2' }, { os: 'windows' }, { os: 'linux' });
  const appenderOf = (
    name,
  ) => `<appender name="${name}" type="log4net.Appender.${pick('', 'Rolling', 'Rolling')}FileAppender">
    <file value="${pick('a.log', 'a.log', 'b.log')}"/><appendToFile value="${pick(true, true, false)}"/>
    <immediateFlush value="${pick(true, true, false)}"/><encoding value="${pick('utf-8', 'us-ascii')}"/>
    <lockingModel type="log4net.Appender.FileAppender+${pick('ExclusiveLock', 'MinimalLock')}"/>
    <rollingStyle value="Size"/><maxFileSize value="${pick(40, 100, 9999)}"/><maxSizeRollBackups value="${pick(0, 1, 2)}"/>
    <layout type="log4net.Layout.PatternLayout" value="${name}%m${name}%n"/></appender>`;
  const root = '<root><appender-ref ref="A"/><appender-ref ref="B"/></root>';
  const steps = ['p', 'q', 'r'].flatMap((letter) => [
    {
      log: { logger: 'Shop', level: 'INFO', message: `${letter}{n}${pick('', '--')}${letter}{n}` },
      repeat: pick(2, 9),
    },
    pick({ wait: 1 }, { restart: 'clean' }, { restart: 'crash' }),
  ]);
  const scenario = parseScenario({ host, steps });
  return play(loadOrThrow(`<log4net>${appenderOf('A')}${appenderOf('B')}${root}</log4net>`, scenario.host), scenario);
}

test('Output and Why call a line lost exactly when no file has it, and Files tells of the loss', () => {
  const seen = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const run = fileCase(seed);
    const { simulation } = run;
    const texts = simulation.files().map(({ text }) => text);
    const { summary } = diskView(simulation, run.host);
    for (const { name, log } of simulation.outputs) {
      for (const { text, loss, events } of log.stored()) {
        const place = `seed ${seed}, ${text}`;
        seen.add(loss?.action ?? 'kept');
        // A line may be overwritten in part by the very bytes that it had, such as its line end.
        if (!(loss?.isPartial && loss.action === 'overwritten'))
          expect(
            texts.some((file) => file.includes(text)),
            place,
          ).toBe(!loss);
        const why = explain(run, simulation.events.get(events[0])).lines.filter(({ appender }) => appender === name);
        expect(
          why.some((line) => /thrown away|lost it/.test(plainText(line.text))),
          place,
        ).toBe(Boolean(loss));
        if (loss && loss.action !== 'unflushed')
          expect(summary.losses + summary.deleted.files, place).toBeGreaterThan(0);
      }
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(['kept', 'deleted', 'emptied', 'overwritten', 'unflushed']));
});

test('on any config, a line that Output does not mark is in a file', () => {
  let seen = 0;
  for (const { index, run } of runs) {
    const files = run.simulation.files();
    // Appenders that share a file may mix their encodings, and cut into each other's unflushed lines.
    if (reloads(run) || files.some(({ appenders }) => appenders.length > 1)) continue;
    const texts = files.map(({ text }) => text);
    for (const { log } of run.simulation.outputs.filter(({ medium }) => medium === 'file')) {
      for (const { text } of log.stored(0, 50).filter(({ loss, text }) => !loss && text !== '')) {
        seen++;
        expect(
          texts.some((file) => file.includes(text)),
          `case ${index}, ${text}`,
        ).toBe(true);
      }
    }
  }
  expect(seen).toBeGreaterThan(100);
});

test('most lines of a console or a file can be split by converter', () => {
  const answers = runs.flatMap(({ run }) =>
    run.simulation.outputs
      .filter(({ medium }) => medium === 'console' || medium === 'file')
      .flatMap(({ name, entries }) => entries.slice(0, 5).map((entry) => printedParts(run, name, entry))),
  );
  expect(answers.filter(Boolean).length / answers.length).toBeGreaterThan(0.8);
});
