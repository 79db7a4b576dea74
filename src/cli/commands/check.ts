import { stat } from 'node:fs/promises';
import { InvalidArgumentError, type Command } from 'commander';
import { caveatsOf, count, type Target } from '../..';
import { asGithub } from '../check/as-github';
import { asJsonList } from '../check/as-json';
import { asText, fixedLines, summaryOf } from '../check/as-text';
import { countOf, type Report } from '../check/report';
import { addConfigOptions, type ConfigOptions } from '../config-options';
import { checkOneStandardInput, STANDARD_INPUT } from '../input';
import { InputError, STATUS } from '../outcome';
import { STANDARD_OUTPUT, writeOutputFile } from '../output-file';
import { withProgressLine } from '../progress-line';
import { addTargetOptions, choice, targetFrom } from '../target-options';
import { complain, finish, wantsColour } from '../terminal';

const FORMATS = {
  text: asText,
  json: asJsonList,
  // SARIF lists the rules, and loading those starts the whole engine.
  sarif: async (report: Report) => (await import('../check/as-sarif')).asSarif(report),
  github: (report: Report) => asGithub(report, process.env.GITHUB_WORKSPACE ?? '.'),
};

interface CheckOptions extends Partial<Target>, ConfigOptions {
  json?: boolean;
  format?: keyof typeof FORMATS;
  maxWarnings?: number;
  fix?: boolean;
  output?: string;
}

function parseLimit(value: string): number {
  if (!/^\d+$/.test(value.trim())) throw new InvalidArgumentError('Use a whole number, 0 or more.');
  return Number(value);
}

/** A forgotten name, as in `--output a.config b.config`, must not cost the user a config. */
async function refuseToOverwriteConfig(output: string): Promise<void> {
  if (!(await stat(output).catch(() => undefined))?.isFile()) return;
  const { inspectFile } = await import('../check/inspect-file');
  if (/\.config$/i.test(output) || (await inspectFile(output)).kind === 'config') {
    throw new InputError(`--output would overwrite the config ${output}. Name another file.`);
  }
}

async function check(places: string[], options: CheckOptions): Promise<void> {
  const {
    json,
    format = json ? 'json' : 'text',
    maxWarnings = Infinity,
    fix = false,
    output = STANDARD_OUTPUT,
  } = options;
  if (json && format !== 'json') throw new InputError(`Use either --json or --format ${format}.`);
  const inputs = [...places, ...(options.transform ?? [])];
  if (fix && inputs.includes(STANDARD_INPUT))
    throw new InputError('--fix needs a file to save to, not standard input.');
  checkOneStandardInput(inputs);
  const isPrinted = output === STANDARD_OUTPUT;
  if (!isPrinted) await refuseToOverwriteConfig(output);

  const { checkFiles } = await import('../check/check-files');
  const allFixes = format === 'json' || format === 'sarif';
  const report = await withProgressLine((line) =>
    checkFiles(places, { target: targetFrom(options), fix, allFixes }, options, line),
  );
  const warnings = countOf(report, 'warning');
  // A gate that has checked nothing must not pass.
  const isRefused = report.failures.length > 0 || report.files.length === 0;
  const isFound = countOf(report, 'error') > 0 || warnings > maxWarnings;
  const statusIfChecked = isFound ? STATUS.found : STATUS.done;
  const text = await FORMATS[format](report, isPrinted && wantsColour());
  const summary = report.files.length > 0 ? `${summaryOf(report)}\n` : '';
  finish({ status: isRefused ? STATUS.refused : statusIfChecked, output: isPrinted ? text : summary });

  if (format !== 'text' || !isPrinted) report.files.flatMap(fixedLines).forEach(complain);
  caveatsOf(options).forEach(complain);
  report.notes.forEach(complain);
  report.failures.forEach(complain);
  if (warnings > maxWarnings) complain(`Found ${count(warnings, 'warning')}; --max-warnings allows ${maxWarnings}.`);
  if (!isPrinted) await writeOutputFile(output, text);
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('name the mistakes in configs')
    .argument('<config...>', 'config files, folders to search, patterns such as *.config, or - for standard input')
    .option('--json', 'the same as --format json')
    .addOption(choice('--format <format>', 'how to print the problems; text by default', Object.keys(FORMATS)))
    .option('--output <file>', 'write the problems to this file, and print only their count')
    .option('--max-warnings <number>', 'fail when there are more warnings than this', parseLimit)
    .option('--fix', 'apply the fixes that have one right answer, and save the files');
  addTargetOptions(addConfigOptions(command)).action(check);
}
