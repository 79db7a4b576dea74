// `npm run check`: everything that needs no browser.
import { ensureDependencies } from './dependencies.js';
import { runChecks } from './steps.js';
import { summarize } from './run-step.js';

ensureDependencies();
summarize(await runChecks());
