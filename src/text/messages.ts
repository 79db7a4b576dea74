/** The answer to whatever needs a config while its XML is not well formed. */
export const REPAIR_FIRST = 'Repair the XML first: it is not well formed.';
