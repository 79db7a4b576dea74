// These are the values that the forms suggest. Each of the settings takes many more.

export const USUAL_ENCODINGS: readonly string[] = ['utf-8', 'utf-16', 'us-ascii', 'iso-8859-1'];
export const USUAL_DATE_PATTERNS: readonly string[] = ['.yyyy-MM-dd', '-yyyyMMdd', '.yyyy-MM-dd-HH', '.yyyy-MM'];
export const USUAL_SIZES: readonly string[] = ['1MB', '10MB', '100MB', '1GB'];
