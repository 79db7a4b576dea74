import { findType, startersIn } from '../../catalog/catalog';
import { explainUnknownType } from '../../config/type-names';
import { substituteVariables } from '../../config/variables';
import { Refusal, type Draft } from '../draft';
import type { IntentOf } from '../intent';
import { declarationsOf } from '../locate';
import { setAdditivity, setLevel } from '../loggers';
import { attach } from '../references';
import { addToSection, markup } from '../section';
import { settingMarkup, spellType } from '../spelling';
import { freeAppenderName, freeFile, missingTypeOf, questionsIn } from './fitting';
import type { NewAppender, Parts, Question } from './purpose';
import { PURPOSES } from './purposes';

function checkedAnswer(draft: Draft, question: Question, given: string | undefined): string {
  const { name, label, options, lacks } = question;
  const answer = given?.trim() || question.default;
  if (options && !options.includes(answer)) throw new Refusal(`"${label}" must be one of ${options.join(', ')}.`);
  if (options && lacks?.[answer]) throw new Refusal(lacks[answer]);
  if (substituteVariables(answer, draft.host, []) === undefined)
    draft.refuseUnlessForced('log4net takes ${ as the start of a variable, and fails when no } closes it.');
  if (name === 'to' && !/@|\$\{/.test(answer)) draft.refuseUnlessForced(`${answer} is not an e-mail address.`);
  if (name === 'file' && /[\\/]$/.test(answer)) throw new Refusal(`${answer} is a folder. Add the name of a file.`);
  if (name === 'logger' && answer.includes('*'))
    throw new Refusal('log4net has no wildcards. Leave the * out: a name covers all the loggers below it.');
  if (name === 'logger' && answer.toLowerCase() === 'root')
    throw new Refusal('Root stands for every logger. Name one logger or namespace.');
  return name === 'file' ? freeFile(draft, answer) : answer;
}

/** Writes the appender under a free name, and returns that name. */
function writeAppender(draft: Draft, { name: wanted, type, settings }: NewAppender): string {
  const name = freeAppenderName(draft.configuration, wanted);
  const children = startersIn(draft.host, findType(type), settings).map((starter) =>
    settingMarkup(draft, starter, findType(type)),
  );
  addToSection(draft, markup('appender', { name, type: spellType(draft, type) }, children), ['appender']);
  return name;
}

function writeLogger(draft: Draft, { name, level, isApart }: NonNullable<Parts['logger']>): void {
  // A logger that is only being set apart keeps the level that the user gave it.
  const keepsLevel = isApart && declarationsOf(draft, name).some((logger) => logger.level);
  if (!keepsLevel) setLevel(draft, { kind: 'setLevel', logger: name, level });
  if (isApart) setAdditivity(draft, { kind: 'setAdditivity', logger: name, additive: false });
}

export function addPurpose(draft: Draft, { purpose: id, answers = {} }: IntentOf<'addPurpose'>): void {
  const purpose = PURPOSES[id];
  const missing = missingTypeOf(purpose, draft.host);
  if (missing) throw new Refusal(explainUnknownType(missing.name, missing, draft.host)[1]);
  const checked = new Map(
    questionsIn(draft, purpose).map((question) => [
      question.name,
      checkedAnswer(draft, question, answers[question.name]),
    ]),
  );
  const { appenders, logger } = purpose.parts((name) => checked.get(name) ?? '', draft.host);
  const hadLoggers = draft.configuration.loggers.length > 0;

  const names = appenders.map((appender) => writeAppender(draft, appender));
  if (logger) writeLogger(draft, logger);
  else if (!hadLoggers) setLevel(draft, { kind: 'setLevel', logger: null, level: 'INFO' });
  for (const appender of names) attach(draft, { kind: 'attach', to: { logger: logger?.name ?? null }, appender });
}
