// `npm run check`: everything that needs no browser.
import { ensureDependencies } from './dependencies.js';
import { runStaticChecks, runUnitTests } from './steps.js';
import { summarize } from './run-step.js';

ensureDependencies();
const [checks, { built, tests }] = await Promise.all([runStaticChecks(), runUnitTests()]);
summarize([...checks, built, tests]);
