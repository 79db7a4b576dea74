/** The IANA zone of each Windows id, which is in lower case here. */
export const WINDOWS_ZONES: ReadonlyMap<string, string> = new Map([
  ['w. europe standard time', 'Europe/Berlin'],
  ['gmt standard time', 'Europe/London'],
  ['eastern standard time', 'America/New_York'],
  ['central standard time', 'America/Chicago'],
  ['pacific standard time', 'America/Los_Angeles'],
]);
