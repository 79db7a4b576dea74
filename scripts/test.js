// `npm test`: the checks, the build and the browser tests. A failure stops nothing that can still run, so that one run
// shows all that is wrong.
import { ensureDependencies } from './dependencies.js';
import { summarize } from './run-step.js';
import { runBrowserTests, runChecks } from './steps.js';

ensureDependencies();
// The checks keep every core busy, and so do the browser tests. Running both at once would gain nothing.
summarize([...(await runChecks()), await runBrowserTests()]);
