import path from 'node:path';
import type { Plugin } from 'vite';
import { noticesFor } from './text.ts';

/** The folder of the package that a bundled file comes from. The project's own files have none. */
function packageFolder(file: string): string | undefined {
  // The bundler adds helpers of its own, under names such as "\0vite/preload-helper.js".
  const bundler = /^\0(vite|rolldown)\//.exec(file)?.[1];
  if (bundler) return path.resolve('node_modules', bundler);
  const folder = /^\0?((?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(file.replaceAll('\\', '/'))?.[1];
  return folder && path.resolve(folder);
}

/**
 * Writes third-party-licenses.md for all that a build contains. Vite's own `build.license` misses workers, and leaves
 * out the text of a licence that a package only names.
 *
 * `write` goes into the build, and `collect` into the builds of its workers, which end first.
 */
export function thirdPartyNotices(): { collect: Plugin; write: Plugin } {
  const folders = new Set<string>();
  const note = (files: string[]): void => {
    for (const folder of files.map(packageFolder)) if (folder) folders.add(folder);
  };
  // Scripts and style sheets are modules of a chunk. Fonts and pictures are assets.
  const collect: Plugin = {
    name: 'third-party-notices',
    apply: 'build',
    renderChunk: (_code, chunk) => note(chunk.moduleIds),
  };
  const write: Plugin = {
    ...collect,
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) if (output.type === 'asset') note(output.originalFileNames);
      this.emitFile({ type: 'asset', fileName: 'third-party-licenses.md', source: noticesFor([...folders]) });
    },
  };
  return { collect, write };
}
