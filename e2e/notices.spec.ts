// The notices that the build writes beside the site and beside the command.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const FILE = 'third-party-licenses.md';
/** A sentence that grants rights, from each licence that is in use: MIT and the OFL, ISC, BSD, Apache and CC BY. */
const GRANT =
  /Permission is hereby granted|Permission to use, copy, modify|Redistribution and use|Grant of Copyright License|Licensed under the Apache License|Creative Commons Attribution/;

/** Each package's name, with the text under its heading. */
function byPackage(notices: string): Map<string, string> {
  const sections = notices.split(/^## (?=\S+ (?:- \S+ )?\(.*\)$)/m).slice(1);
  return new Map(sections.map((section) => [section.split(' ')[0]!, section]));
}

function expectLicences(notices: Map<string, string>, names: string[]) {
  expect([...notices.keys()]).toEqual(expect.arrayContaining(names));
  for (const [name, text] of notices) expect(text, name).toMatch(GRANT);
}

test('the site serves the licence of each library, font and helper in it', async ({ request }) => {
  const text = await (await request.get(FILE)).text();
  // Some packages only refer to the Apache licence, so its whole text must be there.
  expect(text).toContain(readFileSync('LICENSE', 'utf8').trim());
  const notices = byPackage(text);
  const inPage = ['react', 'react-dom', 'scheduler', 'react-aria-components', 'zustand', 'lucide-react'];
  const inWorkers = ['fast-xml-parser', 'saxes', 'xmlchars', 'comlink'];
  const fonts = ['@fontsource-variable/inter', '@fontsource-variable/jetbrains-mono', 'Codicons'];
  const inMonaco = ['monaco-editor', 'dompurify', 'marked', '@vscode/diff'];
  expectLicences(notices, [...inPage, ...inWorkers, ...fonts, ...inMonaco, 'vite', 'rolldown']);
  expect(notices.get('monaco-editor')).toContain('nodejs path library');
  expect(notices.get('@fontsource-variable/inter')).toContain('SIL OPEN FONT LICENSE');
  expect(notices.has('commander')).toBe(false);
});

test('the command comes with the licence of each library in it', () => {
  const notices = byPackage(readFileSync(`dist/cli/${FILE}`, 'utf8'));
  expectLicences(notices, [
    'commander',
    'open',
    'fast-xml-parser',
    'saxes',
    'valibot',
    'web-tree-sitter',
    'tree-sitter-c-sharp',
  ]);
  expect(notices.has('react')).toBe(false);
});
