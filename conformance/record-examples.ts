import { builds } from './builds';
import { writeCases } from './case-file';
import { exampleCases } from './examples';
import { recordCases } from './record-cases';

const unrecorded = exampleCases().map((example) => ({ ...example, expected: new Map() }));
writeCases('examples', await recordCases(unrecorded, builds));
console.log(`examples: ${unrecorded.length} cases`);
