import { readFile } from 'node:fs/promises';
import { transformWithOxc, type Plugin } from 'vite';

/** The files of src/api whose declarations are published. They may refer to one another, and to nothing else. */
const PUBLISHED = ['index', 'input', 'input-error', 'output'];

async function declarationsOf(name: string): Promise<string> {
  const file = `src/api/${name}.ts`;
  const result = await transformWithOxc(await readFile(file, 'utf8'), file, { typescript: { declaration: {} } });
  if (!('declaration' in result) || typeof result.declaration !== 'string')
    throw new Error(`${file} declares nothing.`);
  // Under "nodenext", TypeScript follows only an import that has its extension.
  return result.declaration.replace(/(?<= from ")[^"]+(?=";$)/gm, (source) => {
    if (PUBLISHED.some((one) => source === `./${one}`)) return `${source}.js`;
    throw new Error(`The declarations of ${file} refer to ${source}, which is not published.`);
  });
}

/** Writes the types of the package's entry into the folder `types` of a build. */
export const apiDeclarations: Plugin = {
  name: 'api-declarations',
  async buildStart() {
    for (const name of PUBLISHED) {
      this.emitFile({ type: 'asset', fileName: `types/${name}.d.ts`, source: await declarationsOf(name) });
    }
  },
};
