import { FROM_THE_MANUAL } from '../src/analysis/learn/examples/manual';
import { RECIPES } from '../src/analysis/learn/examples/recipes';
import { stepsFor } from '../src/analysis/learn/lesson';
import { LESSONS } from '../src/analysis/learn/lessons';
import type { Step } from '../src/engine/scenario';
import type { Input, JsonObject } from './scenario-json';

const caseOf = (name: string, config: string, steps: Step[]): Input & { name: string } => ({
  name,
  config,
  scenario: { steps: steps as JsonObject[] },
});

/** The examples, and the start and the solution of every lesson, with their events. */
export function exampleCases(): (Input & { name: string })[] {
  // The renderer is a class of the user's, which neither the engine nor the recorder has.
  const examples = [...RECIPES, ...FROM_THE_MANUAL].filter(({ id }) => id !== 'renderer');
  return [
    ...examples.map(({ id, text, steps }) => caseOf(`example-${id}`, text, steps)),
    ...LESSONS.flatMap((lesson) =>
      (['start', 'solution'] as const).map((stage) =>
        caseOf(`lesson-${lesson.id}-${stage}`, lesson[stage], stepsFor(lesson, lesson[stage])),
      ),
    ),
  ];
}
