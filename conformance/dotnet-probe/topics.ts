import type { Row, Topic } from '../../src/dotnet/testing/recorded';
import { ask, type Question } from './probe';
import type { Draw } from './questions/random';
import { regex } from './questions/regex';
import * as values from './questions/values';
import { xml } from './questions/xml';

export const QUESTIONS: Record<Topic, (draw: Draw) => Question[]> = {
  boolean: values.boolean,
  integer: values.integer,
  double: values.double,
  enum: values.enums,
  address: values.address,
  text: values.text,
  date: values.date,
  'time-zone': values.timeZone,
  search: values.search,
  path: values.path,
  'search-pattern': values.searchPattern,
  'encoding-name': values.encodingName,
  encode: values.encode,
  regex,
  xml,
};

export function recordRows(topic: Topic, draw: Draw): Row[] {
  const questions = [
    ...new Map(QUESTIONS[topic](draw).map((question) => [JSON.stringify(question), question])).values(),
  ];
  const net = ask('net', topic, questions);
  const mono = ask('netfx', topic, questions);
  return questions.map((question, at): Row =>
    net[at] === mono[at] ? [question, net[at] ?? ''] : [question, net[at] ?? '', mono[at] ?? ''],
  );
}
