import { InvalidArgumentError, type Command } from 'commander';
import { count, type Target } from '../..';
import { asGithub } from '../check/as-github';
import { asJsonList } from '../check/as-json';
import { asSarif } from '../check/as-sarif';
import { asText, fixedLines } from '../check/as-text';
import { checkFiles } from '../check/check-files';
import { countOf, type Report } from '../check/report';
import { checkOneStandardInput, STANDARD_INPUT } from '../input';
import { InputError, STATUS } from '../outcome';
import { withProgressLine } from '../progress-line';
import { addTargetOptions, choice, targetFrom } from '../target-options';
import { complain, finish, wantsColour } from '../terminal';

const FORMATS = {
  text: (report: Report) => asText(report, wantsColour()),
  json: asJsonList,
  sarif: asSarif,
  github: (report: Report) => asGithub(report, process.env.GITHUB_WORKSPACE ?? '.'),
};

interface CheckOptions extends Partial<Target> {
  json?: boolean;
  format?: keyof typeof FORMATS;
  maxWarnings?: number;
  fix?: boolean;
}

function parseLimit(value: string): number {
  if (!/^\d+$/.test(value.trim())) throw new InvalidArgumentError('Use a whole number, 0 or more.');
  return Number(value);
}

async function check(places: string[], options: CheckOptions): Promise<void> {
  const { json, format = json ? 'json' : 'text', maxWarnings = Infinity, fix = false } = options;
  if (json && format !== 'json') throw new InputError(`Use either --json or --format ${format}.`);
  if (fix && places.includes(STANDARD_INPUT))
    throw new InputError('--fix needs a file to save to, not standard input.');
  checkOneStandardInput(places);

  const allFixes = format === 'json' || format === 'sarif';
  const report = await withProgressLine((line) =>
    checkFiles(places, { target: targetFrom(options), fix, allFixes }, line),
  );
  const warnings = countOf(report, 'warning');
  // A gate that has checked nothing must not pass.
  const isRefused = report.failures.length > 0 || report.files.length === 0;
  const isFound = countOf(report, 'error') > 0 || warnings > maxWarnings;
  const statusIfChecked = isFound ? STATUS.found : STATUS.done;
  finish({ status: isRefused ? STATUS.refused : statusIfChecked, output: FORMATS[format](report) });

  if (format !== 'text') report.files.flatMap(fixedLines).forEach(complain);
  for (const folder of report.emptyFolders) complain(`No config with a log4net section was found in ${folder}.`);
  report.failures.forEach(complain);
  if (warnings > maxWarnings) complain(`Found ${count(warnings, 'warning')}; --max-warnings allows ${maxWarnings}.`);
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('name the mistakes in configs')
    .argument('<config...>', 'config files, folders to search, or - for standard input')
    .option('--json', 'the same as --format json')
    .addOption(choice('--format <format>', 'how to print the problems; text by default', Object.keys(FORMATS)))
    .option('--max-warnings <number>', 'fail when there are more warnings than this', parseLimit)
    .option('--fix', 'apply the fixes that have one right answer, and save the files');
  addTargetOptions(command).action(check);
}
