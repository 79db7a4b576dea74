import { expect, test } from 'vitest';
import { explain } from '../../src/analysis/explain/explain';
import { printedParts } from '../../src/analysis/explain/printed-parts';
import { matrixOf } from '../../src/analysis/routing/matrix';
import { play } from '../../src/analysis/run/play';
import { loadOrThrow } from '../../src/engine/load';
import { parseScenario } from '../../src/engine/scenario';
import { plainText } from '../../src/text/phrase';
import { completeScenario } from '../scenario-json';
import { toInput } from './draft';
import { generate } from './generate';

const BUILDS = ['3-net', '2-netfx'];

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

test('Why says "wrote it" exactly as often as the output has the event, and accounts for every appender', () => {
  const seen = new Set();
  for (const { index, run } of runs) {
    for (const event of eventsOf(run)) {
      const { lines } = explain(run, event);
      const place = `case ${index}, event ${event.id}`;
      for (const output of writersOf(run)) {
        const own = lines.filter(({ appender }) => appender === output.name).map(({ text }) => plainText(text));
        const copies = copiesOf(event, output);
        seen.add(Math.min(copies, 2));
        expect(own.filter((text) => text.includes(`${output.name} wrote it`)).length, place).toBe(copies);
        expect(
          own.some((text) => text.includes('written twice')),
          place,
        ).toBe(copies > 1);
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

test('most lines of a console or a file can be split by converter', () => {
  const answers = runs.flatMap(({ run }) =>
    run.simulation.outputs
      .filter(({ medium }) => medium === 'console' || medium === 'file')
      .flatMap(({ name, entries }) => entries.slice(0, 5).map((entry) => printedParts(run, name, entry))),
  );
  expect(answers.filter(Boolean).length / answers.length).toBeGreaterThan(0.8);
});
