/**
 * The core's facade. The command, the page's worker and the conformance tests enter here, and nowhere else.
 * The core has neither DOM nor Node types, and touches no file or socket. Importing a module of it must have no effect:
 * package.json promises that to the bundler, which then leaves out of the first download what the worker does not call.
 */

// The operations. All but `check`, which also takes XML that is not well formed, start from a loaded config.
export { load, loadOrThrow, tryLoad } from './engine/load';
export { runScenario as run } from './analysis/run/run';
export { checkText as check } from './rules/check';
export { explain } from './analysis/explain/explain';
export { whyNot } from './views/why-not';
export { checkExpectations, hasExpectations } from './analysis/expectations/expectations';
export { diffOf as diff } from './analysis/diff/diff';
export { forecast } from './analysis/forecast/forecast';
export { exportPicture } from './views/picture/export-picture';
export { planEdit as edit } from './editing/plan';
export { schemaFor as schema } from './views/queries/schema';

// What the page asks its worker. Each group is loaded when it is first asked.
export { QUERIES } from './views/queries/table';
export { reportProgressTo } from './views/queries/progress';

// An editor's help, as functions of a text and an offset.
export * as language from './language/language';
export { silencingFixes } from './language/silencing';
export { resolveHost } from './engine/host';

// Reading and making the operations' input.
export { decodeFile, encodeFile } from './xml/file-encoding';
export { looksLikeConfig, USUAL_CONFIG_NAME } from './config/looks-like-config';
export { readScenarioFile, ScenarioFileError } from './formats/scenario-file';
export { parseScenario, ScenarioError } from './engine/scenario';
export { defaultSteps } from './engine/default-scenario';
export { countEvents } from './engine/simulate';
export { mixOf } from './analysis/forecast/mix';
export { findLevel } from './config/convert';
export { LimitError } from './config/limits';

// Reading the files around a config.
export { readFolder } from './project/folder/read-folder';
export { providerEnvironmentsOf } from './project/provider/provider-host';
export { withUnlisted } from './project/folder/unlisted';
export { isSkippedFolder } from './project/skipped-folders';
export { loadCSharp } from './project/csharp/load';
export { environmentsOf, hostOf, projectsOf, readTexts, surroundingsOf } from './project/surroundings';
export { isApplication } from './project/model';
export { defaultEvents } from './project/default-events';
export { applyTransforms } from './project/transforms/apply';
export { ownerOf } from './project/transforms/owner';
export { checkEnvironments } from './rules/environments';
export { checkProject } from './rules/project-check';

// Using and reporting their results.
export { emptyResult } from './engine/trace';
export { runReport } from './views/run-report';
export { reportLines as diffReport } from './analysis/diff/report';
export { SIZE_ADVICE, stallAdvice } from './analysis/run/stall';
export { RULES } from './rules/codes';
export { isGraver } from './rules/severity';
export { malformed } from './rules/malformed';
export { DEFAULT_RELEASE, parseRelease, RELEASE_FORMS, RUNTIME_NAMES, RUNTIMES, runtimesOf } from './catalog/releases';
export { caveatsOf, describeTarget } from './catalog/target';
export { applyEdits, positionsIn } from './xml/range';
export { count, listOf, plainText, roughSize } from './text/phrase';
export { parseSpan, roughSpan } from './text/spans';

export type { ExpectationResult } from './analysis/expectations/expectations';
export type { Explanation } from './analysis/explain/explanation';
export type { AppenderForecast, Load } from './analysis/forecast/forecast';
export type { Run } from './analysis/run/run';
export type { Remedy } from './analysis/why-not/why-not';
export type { Target } from './catalog/target';
export type { LoadedConfig } from './config/model';
export type { EventSpec, HostSettings, Scenario, Step } from './engine/scenario';
export type { Observer } from './engine/world';
export type { Environment, Folder, FolderFacts, Origin, PassedOver, ProjectFacts } from './project/model';
export type { FileTexts, Surroundings } from './project/surroundings';
export type { Transformed } from './project/transforms/model';
export type { Code, Severity } from './rules/codes';
export type { Diagnostic } from './rules/diagnostic';
export type { Scheme } from './views/picture/palette';
export type { DecodedFile } from './xml/file-encoding';
export type { Range, TextEdit } from './xml/range';
export type { XmlError } from './xml/xml-error';
