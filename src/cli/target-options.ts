import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_RELEASE, RELEASE_IDS, RUNTIMES, type Target } from '..';

/** Takes a choice in any letter case. */
export function choice(flags: string, help: string, choices: readonly string[]): Option {
  return new Option(flags, help).choices(choices).argParser((value) => {
    const chosen = value.trim().toLowerCase();
    if (!choices.includes(chosen)) throw new InvalidArgumentError(`Use ${choices.join(' or ')}.`);
    return chosen;
  });
}

/** The options that say what a config runs as. */
export function addTargetOptions(command: Command, defaultRuntime = 'guessed'): Command {
  return command
    .addOption(
      choice('--log4net <version>', `the major version of log4net; ${DEFAULT_RELEASE} by default`, RELEASE_IDS),
    )
    .addOption(choice('--runtime <runtime>', `.NET or .NET Framework; ${defaultRuntime} by default`, RUNTIMES))
    .addOption(choice('--os <system>', 'the operating system; windows by default', ['windows', 'linux']));
}

/** Only the options that were given, so that spreading them over a scenario's host keeps the rest. */
export function targetFrom({ log4net, runtime, os }: Partial<Target>): Partial<Target> {
  return { ...(log4net && { log4net }), ...(runtime && { runtime }), ...(os && { os }) };
}
