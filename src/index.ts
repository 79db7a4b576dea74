/**
 * The core's facade. The command, the page's worker and the conformance tests enter here, and nowhere else.
 * The core has neither DOM nor Node types, and touches no file, socket or real clock.
 */

// Each operation starts from a loaded config.
export { load, loadOrThrow, tryLoad, type LoadResult } from './engine/load';
export { runScenario as run, type Run } from './analysis/run/run';
export { checkText as check } from './rules/check';
export { explain } from './analysis/explain/explain';
export { whyNot } from './analysis/why-not/why-not';
export { diffOf as diff } from './analysis/diff/diff';
export { forecast, type AppenderForecast, type Load } from './analysis/forecast/forecast';
export { planEdit as edit } from './editing/plan';
export { xsdFor as schema } from './language/xsd/xsd';
