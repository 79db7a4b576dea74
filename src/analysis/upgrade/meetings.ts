import type { Behaviour } from '../../catalog/behaviours/behaviours';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import type { XmlElement } from '../../xml/tree';
import type { Answer, Answers, Weight } from './answer';
import { AppenderFacts } from './appender-facts';
import { APPENDER_ANSWERS } from './by-topic/appenders';
import { EVENT_ANSWERS } from './by-topic/events';
import { FILE_ANSWERS } from './by-topic/files';
import { LAYOUT_ANSWERS } from './by-topic/layouts';
import { READING_ANSWERS } from './by-topic/reading';
import { catalogUseOf, catalogUseOutsideAppenders } from './catalog-use';

/** A row that only gives a build a type, a setting or a converter needs no answer here, since the catalog has it. */
export const ANSWERS: Answers = {
  ...READING_ANSWERS,
  ...EVENT_ANSWERS,
  ...LAYOUT_ANSWERS,
  ...FILE_ANSWERS,
  ...APPENDER_ANSWERS,
};

/** A place where a config can meet a behaviour. Without an appender, it is the config as a whole. */
export interface Meeting {
  appender?: AppenderConfig;
  element: XmlElement;
  weight: Weight;
  /** The place uses a type, a setting or a converter that depends on the behaviour. */
  isCatalogUse?: boolean;
}

interface Survey {
  appenders: { facts: AppenderFacts; uses: Map<Behaviour, Weight> }[];
  uses: Map<Behaviour, Weight>;
}

const surveys = new WeakMap<LoadedConfig['configuration'], Survey>();

/** Looks once at the appenders that log4net tries to build. */
function surveyOf(config: LoadedConfig): Survey {
  const survey = surveys.get(config.configuration) ?? {
    appenders: config.configuration.appenders
      .filter(({ state }) => state === 'built' || state === 'failed')
      .map((appender) => new AppenderFacts(appender, config))
      .map((facts) => ({ facts, uses: catalogUseOf(facts) })),
    uses: catalogUseOutsideAppenders(config),
  };
  surveys.set(config.configuration, survey);
  return survey;
}

/** The places for which an answer gives a weight. */
export function placesFor(config: LoadedConfig, answer: Answer | undefined): Meeting[] {
  const { section } = config.configuration;
  if (!answer || !section) return [];
  const { whole, each } = 'whole' in answer ? answer : { whole: undefined, each: answer };
  const places = surveyOf(config).appenders.flatMap(({ facts }) => {
    const { appender } = facts;
    const weight = appender.origin !== 'unknown' && each?.(facts);
    return weight ? { appender, element: appender.element, weight } : [];
  });
  const weight = whole?.(config);
  return weight ? [{ element: section, weight }, ...places] : places;
}

/** Where a config can meet a behaviour, whether its own build has that behaviour or not. An appender is listed once. */
export function meetingsOf(config: LoadedConfig, behaviour: Behaviour): Meeting[] {
  const { section } = config.configuration;
  if (!section) return [];
  const { appenders, uses } = surveyOf(config);
  const answered = placesFor(config, ANSWERS[behaviour]);
  const places = [
    { appender: undefined, weight: uses.get(behaviour) },
    ...appenders.map((one) => ({ appender: one.facts.appender, weight: one.uses.get(behaviour) })),
  ];
  const used = places.flatMap(({ appender, weight }) =>
    weight ? { appender, element: appender?.element ?? section, weight, isCatalogUse: true } : [],
  );
  return [...used, ...answered.filter(({ appender }) => !used.some((use) => use.appender === appender))];
}

/** The appenders that are built and can meet a behaviour. */
export function appendersMeeting(config: LoadedConfig, behaviour: Behaviour): AppenderConfig[] {
  return meetingsOf(config, behaviour).flatMap(({ appender }) => (appender?.state === 'built' ? appender : []));
}
