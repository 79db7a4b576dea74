import { capitalised, LOGGER, REPOSITORY, settingsOf } from '../../catalog/catalog';
import type { SettingInfo, TypeInfo } from '../../catalog/schema';
import { describeTarget, type Target } from '../../catalog/target';
import {
  ANY_SETTINGS,
  BOOLEAN_PATTERN,
  BOOLEANS,
  LEVELS,
  settingDeclarations,
  settingTypes,
  typeOffers,
} from './settings';
import { anyOf, attribute, complexType, documented, element, offering, print, xs, type XsdNode } from './xsd-nodes';

/**
 * The usual spellings of a setting's name. log4net takes any letter case, but a schema has to list each spelling, and
 * an editor then offers them all.
 */
function spellingsOf({ name, repeats, rank }: SettingInfo): string[] {
  const names = [name, capitalised(name), ...(rank === 'internal' ? [] : [name.toLowerCase(), name.toUpperCase()])];
  return [...new Set([...names, ...(repeats ? [`add${capitalised(name)}`, `Add${capitalised(name)}`] : [])])];
}

/** The section and its loggers have no types from other libraries, so their children can be listed. */
function closedContent(name: string, owner: TypeInfo, own: XsdNode[], target: Target): XsdNode[] {
  const settings = settingsOf(owner, target).filter(({ value }) => value.kind !== 'opaque');
  const elements = settings.flatMap((setting) =>
    spellingsOf(setting)
      .filter((spelling) => !own.some(({ attributes }) => attributes.name === spelling))
      .map((spelling) => element(spelling, `${name}.${setting.name}`, setting.help)),
  );
  return [
    xs('group', { name }, xs('choice', {}, ...own, xs('element', { ref: 'param' }), ...elements)),
    ...settings.flatMap((setting) => settingTypes(`${name}.${setting.name}`, [setting], target)),
  ];
}

const contentOf = (group: string): XsdNode => anyOf(xs('group', { ref: group }));

function section(target: Target): XsdNode[] {
  const children = [
    element('appender', 'log4net.appender', 'A destination for events. It is built only if something refers to it.'),
    element('root', 'log4net.root', 'The logger that all others descend from.'),
    element('logger', 'log4net.logger', 'The level and the appenders of a logger and its descendants.'),
    element('category', 'log4net.logger', 'The old name of logger.'),
    element('renderer', 'log4net.renderer', 'Says how the objects of one type become text.'),
  ];
  return [
    element('log4net', 'log4net.section', 'The configuration of log4net.'),
    complexType('log4net.section', contentOf('log4net.inSection'), [
      attribute('threshold', 'log4net.levels', 'No logger logs anything below this level.'),
      attribute('debug', 'log4net.switch', 'log4net prints what it does, and its own errors, to the console.'),
      attribute('update', 'log4net.update', 'What becomes of the configuration that is in force.'),
    ]),
    ...closedContent('log4net.inSection', REPOSITORY, children, target),
    offering('log4net.levels', LEVELS),
    offering('log4net.switch', BOOLEANS, `(${BOOLEAN_PATTERN}|null)?`),
    offering('log4net.update', [
      ['Merge', 'It stays, but for what this file sets.'],
      ['Overwrite', 'It is reset first.'],
    ]),
    complexType('log4net.renderer', ANY_SETTINGS, [
      attribute('renderingClass', 'xs:string', 'The type that makes the text.', 'required'),
      attribute('renderedClass', 'xs:string', 'The type of the objects.', 'required'),
    ]),
  ];
}

function loggers(target: Target): XsdNode[] {
  const children = [
    element('level', 'log4net.level', 'Events below this level are not logged, here or in loggers that inherit it.'),
    xs('element', { ref: 'appender-ref' }),
    element('priority', 'log4net.level', 'The old name of level.'),
  ];
  return [
    complexType('log4net.root', contentOf('log4net.inLogger'), []),
    complexType('log4net.logger', contentOf('log4net.inLogger'), [
      attribute('name', 'xs:string', 'Usually a class or a namespace. Letter case counts.', 'required'),
      attribute('additivity', 'log4net.switch', "False keeps events from the ancestors' appenders."),
    ]),
    ...closedContent('log4net.inLogger', LOGGER, children, target),
    complexType('log4net.level', ANY_SETTINGS, [
      attribute('value', 'log4net.level.value', 'A built-in level, or one that is declared above.', 'required'),
    ]),
    offering('log4net.level.value', [...LEVELS, ['inherited', 'The level of the nearest ancestor that has one.']]),
  ];
}

function appenders(target: Target): XsdNode[] {
  return [
    complexType('log4net.appender', ANY_SETTINGS, [
      attribute('name', 'xs:string', 'What references call it. Letter case counts.', 'required'),
      attribute('type', 'log4net.appender.type', 'A built-in type, or "Namespace.Type, Assembly".', 'required'),
    ]),
    offering('log4net.appender.type', typeOffers('appender', target)),
    element('appender-ref', 'log4net.reference', 'Sends events to an appender.'),
    complexType('log4net.reference', ANY_SETTINGS, [
      attribute('ref', 'xs:string', "The appender's name. Letter case counts.", 'required'),
    ]),
  ];
}

/** An XML Schema 1.0 of `<log4net>`. The target decides what is offered, and not what is accepted. */
export function xsdFor(target: Target): string {
  const declarations = [section, loggers, appenders, settingDeclarations].flatMap((part) => part(target));
  // Plain ASCII survives a redirection in any Windows shell.
  const schema = documented(
    `The configuration of ${describeTarget(target).replaceAll(' ·', ',')}. Made by "log4net-studio schema".`,
    xs('schema', { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema' }, ...declarations),
  );
  return `<?xml version="1.0" encoding="utf-8"?>\n${print(schema)}`;
}
