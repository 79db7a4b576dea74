import type { FilterMatch } from '../../../editing/intent';

export interface FilterQuestion {
  label: string;
  kind: 'level' | 'logger' | 'text';
  /** For a level that may be left out, what that means. */
  whenEmpty?: string;
}

export interface FilterChoice {
  mode: 'only' | 'drop';
  label: string;
  help: string;
  questions: FilterQuestion[];
  /** Gets the answers in the order of the questions. */
  match: (answers: string[]) => FilterMatch;
}

type Test = Omit<FilterChoice, 'mode'>;

const LEVEL: Test = {
  label: 'one level',
  help: 'Exactly this level, and not those above it.',
  questions: [{ label: 'Level', kind: 'level' }],
  match: ([level = '']) => ({ by: 'level', level }),
};

const LEVELS: Test = {
  label: 'a range of levels',
  help: 'Both ends are in the range. If the appender has a range already, this one takes its place.',
  questions: [
    { label: 'From', kind: 'level', whenEmpty: 'The lowest' },
    { label: 'To', kind: 'level', whenEmpty: 'The highest' },
  ],
  match: ([min, max]) => ({ by: 'levels', min, max }),
};

const CONTENT_TESTS: Test[] = [
  {
    label: 'a logger',
    help: 'A plain prefix: Shop matches Shop.Orders, and Shopping too.',
    questions: [{ label: 'Name starts with', kind: 'logger' }],
    match: ([prefix = '']) => ({ by: 'logger', prefix }),
  },
  {
    label: 'messages with a text',
    help: 'The letter case counts.',
    questions: [{ label: 'Message contains', kind: 'text' }],
    match: ([text = '']) => ({ by: 'message', text }),
  },
  {
    label: 'events with a property',
    help: 'A context property, such as a user or a request id. NDC names the context stack.',
    questions: [
      { label: 'Property', kind: 'text' },
      { label: 'Value contains', kind: 'text' },
    ],
    match: ([key = '', text = '']) => ({ by: 'property', key, text }),
  },
];

/** The ways to add a filter. log4net has no filter that drops a range of levels. */
export const FILTER_CHOICES: readonly FilterChoice[] = [
  ...[LEVEL, LEVELS, ...CONTENT_TESTS].map((test) => ({ ...test, mode: 'only' as const, label: `Only ${test.label}` })),
  ...[LEVEL, ...CONTENT_TESTS].map((test) => ({ ...test, mode: 'drop' as const, label: `Drop ${test.label}` })),
];
