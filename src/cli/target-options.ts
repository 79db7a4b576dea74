import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_RELEASE, parseRelease, RELEASE_FORMS, RUNTIMES, type Target } from '..';

/** Takes a choice in any letter case. */
export function choice(flags: string, help: string, choices: readonly string[]): Option {
  return new Option(flags, help).choices(choices).argParser((value) => {
    const chosen = value.trim().toLowerCase();
    if (!choices.includes(chosen)) throw new InvalidArgumentError(`Use ${choices.join(' or ')}.`);
    return chosen;
  });
}

export function releaseOption(flags: string, help: string): Option {
  return new Option(flags, help).argParser((value) => {
    const release = parseRelease(value);
    if (!release) throw new InvalidArgumentError(`Use ${RELEASE_FORMS}.`);
    return release;
  });
}

/** The options that say what a config runs as. */
export function addTargetOptions(command: Command, defaultRuntime = 'guessed'): Command {
  return command
    .addOption(
      releaseOption('--log4net <version>', `2, 3, or an exact release such as 2.0.8; ${DEFAULT_RELEASE} by default`),
    )
    .addOption(choice('--runtime <runtime>', `.NET or .NET Framework; ${defaultRuntime} by default`, RUNTIMES))
    .addOption(choice('--os <system>', 'the operating system; windows by default', ['windows', 'linux']));
}

/** Only the options that were given, so that spreading them over a scenario's host keeps the rest. */
export function targetFrom({ log4net, runtime, os }: Partial<Target>): Partial<Target> {
  return { ...(log4net && { log4net }), ...(runtime && { runtime }), ...(os && { os }) };
}
