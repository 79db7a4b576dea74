import type { Step } from '../src/engine/scenario';
import { FROM_THE_MANUAL } from '../src/learn/examples/manual';
import { RECIPES } from '../src/learn/examples/recipes';
import { stepsFor } from '../src/learn/lesson';
import { LESSONS } from '../src/learn/lessons';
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
