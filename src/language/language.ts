// What an editor needs, as functions of a text and an offset. They take any text, well formed or not:
// `complete(readSource(text, host), offset)`.

export { findDefinition, findReferences, prepareRename, rename, type Renaming } from './appenders';
export { patternColours, type Colour } from './colours';
export { complete } from './complete';
export type { Completion } from './completion';
export { hover } from './hover';
export type { Hover } from './hover-model';
export { classesOfLogger, isFileOfLogger, loggerNameAt, loggersNamed } from './loggers';
export { outline, type OutlineItem } from './outline';
export { isOutside, sectionsOf, type Section } from './sections';
export { scanConfig as readSource, type ScannedConfig } from './source';
