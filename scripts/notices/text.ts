import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const INTRODUCTION = `# Third-party licences

log4net-studio is under the Apache License, Version 2.0. Its text comes first, since some packages only refer to it.
The sections after it list the work of others that this build contains.`;

/** Monaco ships this font without its licence. */
const CODICONS = `## Codicons (CC-BY-4.0)

The icon font codicon.ttf comes unchanged with monaco-editor. It is Codicons (https://github.com/microsoft/vscode-codicons),
copyright Microsoft Corporation, under the Creative Commons Attribution 4.0 International licence
(https://creativecommons.org/licenses/by/4.0/).`;

const LEGAL_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;

const read = (...parts: string[]): string => readFileSync(path.join(...parts), 'utf8').replaceAll('\r\n', '\n');
const verbatim = (text: string): string => ['````text', text.trimEnd(), '````'].join('\n');
const manifestOf = (folder: string): Manifest => JSON.parse(read(folder, 'package.json')) as Manifest;

/** For a package that names its licence and has no file of it. */
function standardText({ name, license, author }: Manifest): string {
  const file = `scripts/notices/${license}.txt`;
  if (!license) throw new Error(`${name} is bundled, but it has no licence.`);
  if (!existsSync(file))
    throw new Error(`${name} has no licence file. Put the standard text of ${license} in ${file}.`);
  const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
  return `The package names its licence and has no file of it. This is the standard text.\n\nCopyright (c) ${holder}\n\n${read(file)}`;
}

function noticeFor(folder: string): string {
  const manifest = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => LEGAL_FILE.test(file));
  const texts = files.length > 0 ? files.sort().map((file) => read(folder, file)) : [standardText(manifest)];
  // Vite's file goes on to the libraries inside the build tool, none of which gets into a build.
  if (manifest.name === 'vite') texts[0] = read(folder, 'LICENSE.md').replace(/^# Licenses of bundled dep[^]*/m, '');
  const blocks = texts.map(verbatim);
  return [`## ${manifest.name} - ${manifest.version} (${manifest.license ?? 'see below'})`, ...blocks].join('\n\n');
}

/** Monaco holds copies of its dependencies among its own files, so the bundler never sees their packages. */
function noticesInsideMonaco(folder: string): string[] {
  const locate = (name: string): string => {
    const nested = path.join(folder, 'node_modules', name);
    return existsSync(nested) ? nested : path.join(folder, '..', name);
  };
  const dependencies = Object.keys(manifestOf(folder).dependencies ?? {});
  return [...dependencies.map(locate).map(noticeFor), CODICONS];
}

/** The licences and notices of the packages in `folders`, as Markdown. Throws when a package's licence is unknown. */
export function noticesFor(folders: string[]): string {
  const inMonaco = folders.filter((folder) => path.basename(folder) === 'monaco-editor').flatMap(noticesInsideMonaco);
  const notices = new Set([...folders.map(noticeFor), ...inMonaco]);
  return `${[INTRODUCTION, verbatim(read('LICENSE')), ...[...notices].sort()].join('\n\n')}\n`;
}
