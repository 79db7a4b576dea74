// `npm test`: the checks, the build and the browser tests. A failure stops nothing that can still run, so that one run
// shows all that is wrong.
import { ensureDependencies } from './dependencies.js';
import { summarize } from './run-step.js';
import { runBrowserTests, runBuild, runStaticChecks, runUnitTests } from './steps.js';

ensureDependencies();
// The static checks have no time-outs, so they fill the gaps that the tests leave. The two suites have, so they take turns.
const checks = runStaticChecks({ yields: true });
const [{ built, tests }, site] = await Promise.all([runUnitTests(), runBuild('site')]);
const browserTests = await runBrowserTests([built, site]);
summarize([...(await checks), built, tests, site, browserTests]);
