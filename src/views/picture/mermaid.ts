import { printable } from './measure';
import { PALETTES } from './palette';
import type { Picture, PictureAppender, PictureLogger, PictureWire } from './picture';

/** Mermaid's default limits, which the page that shows a README does not let its writer raise. */
const MAX_EDGES = 500;
const MAX_CHARACTERS = 50_000;

const ARROWS: Record<PictureWire['state'], string> = {
  idle: '-->',
  lit: '==>',
  stopped: '-.-x',
  cut: '-.-x|not additive|',
};

/**
 * Matches whatever Mermaid, or the Markdown and the HTML in its labels, could take for syntax: all but letters, digits
 * and a few harmless signs, and then the start of a list, of a link, and of the statement `direction LR`, which Mermaid
 * finds even between quotes.
 */
const SYNTAX = /[^\p{L}\p{N} .,/·×-]|^[ \d-]|(?<=www)\.|(?<=direction) /giu;

function label(lines: (string | false | undefined)[]): string {
  const encode = (line: string): string => printable(line).replace(SYNTAX, (sign) => `#${sign.codePointAt(0)};`);
  return `"${lines.flatMap((line) => (line ? encode(line.replaceAll('\u00a0', ' ')) : [])).join('<br>')}"`;
}

function loggerNode({ id, node: { name, level, inheritedFrom }, ending }: PictureLogger): string {
  const levelText = inheritedFrom === undefined ? level.name : `${level.name} from ${inheritedFrom}`;
  return `${id}([${label([name === '' ? '(empty)' : (name ?? 'root'), levelText, ending])}])`;
}

function appenderNode({ id, card, fate }: PictureAppender): string {
  const { status, summary, destination, takes } = card;
  return `${id}[${label([card.id.appender || '(no name)', status, summary, destination, takes, fate])}]`;
}

/** Writes a picture as a Mermaid flowchart. It sets no fill, so it follows the theme of the page that shows it. */
export function mermaidOf({ loggers, appenders, wires, caption, footnote }: Picture): string {
  const onRoute = [...loggers, ...appenders].filter(({ isOnRoute }) => isOnRoute).map(({ id }) => id);
  const routeStyle = [
    `classDef route stroke:${PALETTES.light.accent},stroke-width:3px`,
    `class ${onRoute.join(',')} route`,
  ];
  const statements = [
    ...loggers.map(loggerNode),
    ...appenders.map(appenderNode),
    ...wires.map(({ from, to, state }) => `${from} ${ARROWS[state]} ${to}`),
    ...(onRoute.length > 0 ? routeStyle : []),
    `note[${label([caption, footnote])}]`,
    'style note fill:none,stroke:none',
  ];
  return `flowchart LR\n${statements.map((statement) => `  ${statement}\n`).join('')}`;
}

/** No label holds a backtick, so none can end the fence. */
export const fenced = (mermaid: string): string => `\`\`\`mermaid\n${mermaid}\`\`\`\n`;

/** Says so when Mermaid would refuse the chart for its size. */
export function mermaidWarning({ wires }: Picture, mermaid: string): string | undefined {
  if (wires.length <= MAX_EDGES && mermaid.length <= MAX_CHARACTERS) return undefined;
  return `By default, Mermaid draws at most ${MAX_EDGES} lines from ${MAX_CHARACTERS.toLocaleString('en')} characters, and this chart is larger. Use SVG.`;
}
