import type { Line } from './layout';
import { printable } from './measure';
import type { Palette } from './palette';

const CODE_FONTS = 'Consolas, Menlo, DejaVu Sans Mono, monospace';

type Attributes = Record<string, string | number | undefined>;

export const escaped = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Writes an element. The attributes are escaped here, while `content` must be markup already. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${pairs.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** Writes a line of text with its middle at the height `y`. */
export function textAt(
  x: number,
  y: number,
  { text, font, colour }: Line,
  palette: Palette,
  anchor?: 'middle',
): string {
  const attributes = {
    x,
    // Not every program that reads SVG knows dominant-baseline.
    y: Math.round(y + font.size * 0.35),
    fill: palette[colour],
    'font-size': font.size,
    'font-weight': font.isBold ? 600 : undefined,
    'font-family': font.isCode ? CODE_FONTS : undefined,
    'text-anchor': anchor,
  };
  return element('text', attributes, escaped(text));
}
