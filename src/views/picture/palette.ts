export type Scheme = 'light' | 'dark';

/** These are the page's colours, under their names in studio/tokens.css. A test keeps the two alike. */
const LIGHT = {
  surface: '#ffffff',
  raised: '#ffffff',
  'border-strong': '#cdd2db',
  wire: '#b9c0cc',
  text: '#171b26',
  muted: '#5b6577',
  accent: '#4f46e5',
  'accent-soft': '#eeeffe',
  caution: '#9a4a06',
  debug: '#475164',
  'debug-soft': '#eaedf2',
  info: '#0b5ca3',
  'info-soft': '#dfeffe',
  warn: '#854a06',
  'warn-soft': '#fdefc6',
  severe: '#7b2398',
  'severe-soft': '#f3e2fb',
};

export type Colour = keyof typeof LIGHT;
export type Palette = Record<Colour, string>;

const DARK: Palette = {
  surface: '#161922',
  raised: '#1d212c',
  'border-strong': '#3d4456',
  wire: '#4b5468',
  text: '#e6e9f0',
  muted: '#9da6b8',
  accent: '#a3a6ff',
  'accent-soft': '#20223f',
  caution: '#f2b45c',
  debug: '#bcc4d4',
  'debug-soft': '#2d3342',
  info: '#8fcaff',
  'info-soft': '#16334f',
  warn: '#f7cd72',
  'warn-soft': '#40320f',
  severe: '#e6b3ff',
  'severe-soft': '#3f2152',
};

export const PALETTES: Record<Scheme, Palette> = { light: LIGHT, dark: DARK };
