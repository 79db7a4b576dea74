import type { Command } from 'commander';
import { STATUS } from '../outcome';
import { withProgressLine } from '../progress-line';
import { complain, finish } from '../terminal';
import { withLostBackslash } from '../windows-shell';

async function inspect(folder: string, { json, all }: { json?: boolean; all?: boolean }): Promise<void> {
  const { readProjects } = await import('../project/read-projects');
  const { factsAsJson, factsAsText, passedOverNotes } = await import('../project/describe-facts');
  const read = await withProgressLine((line) => readProjects(withLostBackslash(folder), line));
  finish({ status: STATUS.done, output: json ? factsAsJson(read.facts) : factsAsText(read.facts, all === true) });
  if (json) passedOverNotes(read).forEach(complain);
}

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description('say what the projects in a folder settle about their logging')
    .argument('<folder>', 'a repository, or the folder of a solution or a project')
    .option('--all', 'list every logger and every doubt')
    .option('--json', 'print the facts as JSON')
    .action(inspect);
}
