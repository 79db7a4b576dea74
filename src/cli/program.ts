import { Command, CommanderError } from 'commander';
import { description, name, version } from '../../package.json';
import { addCheckCommand } from './commands/check';
import { addDiffCommand } from './commands/diff';
import { addExplainCommand } from './commands/explain';
import { addForecastCommand } from './commands/forecast';
import { addGraphCommand } from './commands/graph';
import { addInspectCommand } from './commands/inspect';
import { addLspCommand } from './commands/lsp';
import { addTransformCommand } from './commands/transform';
import { addRunCommand } from './commands/run';
import { addSchemaCommand } from './commands/schema';
import { addServeCommand } from './commands/serve';
import { InputError, messageOf, STATUS } from './outcome';
import { complain, guardStreams } from './terminal';
import { withHelpSwitch } from './windows-shell';

function createProgram(): Command {
  const program = new Command(name)
    .description(description)
    .usage(`[config] [--port <number>] [--no-open]\n       ${name} <command> [options]`)
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text) => complain(text.replace(/^error: |\n$/g, '').replace(/\n(?=\(Did you mean)/, ' ')),
    });
  addServeCommand(program);
  addRunCommand(program);
  addCheckCommand(program);
  addExplainCommand(program);
  addDiffCommand(program);
  addInspectCommand(program);
  addTransformCommand(program);
  addForecastCommand(program);
  addGraphCommand(program);
  addSchemaCommand(program);
  addLspCommand(program);
  return program;
}

/** Sets the exit status and lets the process end by itself, since `process.exit` would cut piped output short. */
export async function runProgram(argv: readonly string[]): Promise<void> {
  guardStreams();
  try {
    await createProgram().parseAsync(withHelpSwitch(argv.slice(2)), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? STATUS.done : STATUS.refused;
      return;
    }
    complain(error instanceof InputError ? error.message : `A fault in ${name} itself: ${messageOf(error)}`);
    process.exitCode = STATUS.refused;
  }
}
