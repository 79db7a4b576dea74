// Runs the cases on Microsoft.Web.Xdt, and writes recorded.json.
import fs from 'node:fs';
import { CASES } from './cases';
import { recordTransforms } from './recorder';

const recordings = recordTransforms(Object.values(CASES));
const recorded = Object.fromEntries(Object.keys(CASES).map((name, index) => [name, recordings[index]]));
fs.writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recorded, null, 2)}\n`);
