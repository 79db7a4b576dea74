import { build, BUNDLES } from './bundles.js';
import { ensureDependencies } from './dependencies.js';
import { fail } from './tools.js';

const known = [...BUNDLES.keys()];
const wanted = process.argv.slice(2);
if (wanted.some((name) => !BUNDLES.has(name))) fail(`Usage: npm run build [-- ${known.join('|')}]`);

ensureDependencies();
build(wanted.length > 0 ? wanted : known);
