import { problemResult } from '../../api/results/check';
import { asJson } from '../terminal';
import type { Report } from './report';

export function asJsonList({ files }: Report): string {
  return asJson(files.flatMap(({ file, problems }) => problems.map((problem) => problemResult(file, problem))));
}
