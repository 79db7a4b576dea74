import type { Answer } from './answer';

/** What log4net leaves to the runtime, where .NET and .NET Framework differ in any release. */
export const RUNTIME_DIFFERENCES: readonly { says: string; answer: Answer }[] = [
  {
    says: 'The runtimes write empty elements and unusual characters differently in XML.',
    answer: (it) => it.hasXmlLayout && 'minor',
  },
];
