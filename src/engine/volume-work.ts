/**
 * What each step of a forecast costs, in units of about a microsecond. Work is counted and not timed, so that a forecast
 * which is cut short ends at the same point on every machine.
 */
export const WORK = {
  write: 0.5,
  opening: 2,
  look: 0.05,
  rename: 0.25,
  shiftedFile: 0.06,
  /** A path that the disk has not met before. */
  newName: 5,
  /** A name that a start examines when it counts the backups. */
  listedName: 2,
  /** Preparing the search for the backups of another name or date. */
  newSearch: 18,
  summedFile: 0.05,
  skippedDate: 0.15,
  restart: 1.5,
  /** Printing a date or a process id in a file's name. */
  namePart: 1,
  /** Parsing and printing a PatternString. */
  patternString: 12,
  /** Reading the config again and building the appender anew costs this, and more for each character of the config. */
  rebuilding: 50,
  configCharacter: 0.1,
} as const;
