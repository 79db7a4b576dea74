import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FENCED_CODE = /^ *```(\w*)\n([^]*?)^ *```$/gm;

const read = (file: string) => readFileSync(path.resolve(ROOT, file), 'utf8');
const filesIn = (folder: string) =>
  readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
    path.posix.join(folder, ...file.split(path.sep)),
  );

const PAGES = ['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];
/** The pages of the rules are left out, because some of their examples are malformed on purpose. */
const USERS_PAGES = PAGES.filter((page) => !/^docs\/(maintainers\/|rules[/.])/.test(page));

/** The anchors that GitHub makes of a page's headings. A repeated heading gets a number. */
function anchorsOf(markdown: string): string[] {
  const headings = [...markdown.replace(FENCED_CODE, '').matchAll(/^#+ (.*)$/gm)].map(([, heading = '']) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return headings.map((heading, index) => {
    const earlier = headings.slice(0, index).filter((other) => other === heading).length;
    return earlier === 0 ? heading : `${heading}-${earlier}`;
  });
}

/** The targets of a page's links and pictures, apart from those on other sites. */
function relativeLinksOf(markdown: string): string[] {
  const prose = markdown.replace(FENCED_CODE, '').replace(/`[^`]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target = '']) => target).filter((link) => !/^\w+:/.test(link));
}

function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? path.resolve(ROOT, path.dirname(page), file) : path.resolve(ROOT, page);
  return existsSync(target) && (anchor === undefined || anchorsOf(read(target)).includes(anchor));
}

function xmlBlocksOf(markdown: string): string[] {
  return [...markdown.matchAll(FENCED_CODE)].filter(([, language]) => language === 'xml').map(([, , xml = '']) => xml);
}

describe('links', () => {
  test.each(PAGES)('every relative link and anchor in %s resolves', (page) => {
    expect(relativeLinksOf(read(page)).filter((link) => !resolves(page, link))).toEqual([]);
  });

  test('a missing page or anchor is noticed', () => {
    const links = relativeLinksOf('[a](docs/guide.md#keyboard), [b](docs/guide.md#none) and ![c](docs/none.png)');
    expect(links.map((link) => resolves('README.md', link))).toEqual([true, false, false]);
  });

  test('every picture is shown on a page, with a text for those who cannot see it', () => {
    const shown = PAGES.flatMap((page) =>
      [...read(page).matchAll(/!\[[^\]]+\]\(([^)]+)\)/g)].map(([, file = '']) => path.posix.join(page, '..', file)),
    );
    expect(new Set(shown)).toEqual(new Set(filesIn('docs/pictures')));
  });
});

test('every XML example and sample config for users is well formed', () => {
  const examples = USERS_PAGES.flatMap((page) => xmlBlocksOf(read(page)).map((xml) => ({ fileName: page, xml })));
  const samples = filesIn('docs/samples')
    .filter((file) => file.endsWith('.config'))
    .map((file) => ({ fileName: file, xml: read(file) }));
  expect(examples).not.toEqual([]);
  for (const { fileName, xml } of [...examples, ...samples]) {
    // An example that is not a whole config may show several elements side by side.
    const fragment = !/<(log4net|configuration)[\s>]/.test(xml);
    expect(() => new SaxesParser({ fileName, fragment }).write(xml).close()).not.toThrow();
  }
});
