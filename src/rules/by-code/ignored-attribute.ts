import { findSetting, LOGGER } from '../../catalog/catalog';
import type { SettingInfo } from '../../catalog/schema';
import { isParamTag } from '../../config/tags';
import { markup } from '../../editing/section';
import { insertElement } from '../../xml/splice-insert';
import { removeAttribute } from '../../xml/splice-values';
import { attributeOf, descendants, type XmlAttribute, type XmlElement } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { safe, type Fix } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';

/** An element, with what log4net reads from it. */
interface Reading {
  element: XmlElement;
  /** The attributes that log4net reads here. */
  reads: string[];
  /** What it would read from a child element. */
  settings: readonly SettingInfo[];
}

function readingsOf({ configuration, settings }: RuleContext): Reading[] {
  const { section, loggers, appenders, renderers } = configuration;
  const withoutSettings = (element: XmlElement, ...reads: string[]): Reading => ({ element, reads, settings: [] });
  return [
    ...(section
      ? [withoutSettings(section, 'debug', 'update', 'threshold', 'configDebug', 'emitDebug', 'configSource')]
      : []),
    ...loggers.map(({ element, name }) => ({
      element,
      reads: name === null ? [] : ['name', 'additivity'],
      settings: LOGGER.settings.filter((info) => info.name === 'level'),
    })),
    ...appenders.map(({ element, type }) => ({ element, reads: ['name', 'type'], settings: type?.settings ?? [] })),
    ...[...loggers, ...appenders].flatMap(({ refs }) =>
      refs.flatMap(({ element, inline }) => (inline ? [] : withoutSettings(element, 'ref'))),
    ),
    ...renderers.map(({ element }) => withoutSettings(element, 'renderingClass', 'renderedClass')),
    ...settings
      .filter(({ setting, owner }) => setting.info && setting.element !== owner?.element)
      .map(({ setting: { element, component } }) => ({
        element,
        reads: isParamTag(element) ? ['name', 'type', 'value'] : ['type', 'value'],
        settings: component?.type?.settings.filter(({ name }) => name !== 'name') ?? [],
      })),
  ];
}

function moveInside({ repairs }: RuleContext, element: XmlElement, { name, value }: XmlAttribute): Fix {
  return repairs.custom(`Make ${name} an element`, (draft) => {
    draft.apply(removeAttribute(draft, element, name));
    const same = descendants(draft.configuration.document.root).find(
      ({ range }) => range.start === element.range.start,
    );
    return same && insertElement(draft, same, undefined, markup(name, { value }));
  });
}

/** Whoever writes one of these expects it to change what is logged. */
const ROUTING_WORDS = /^(additivity|additive|level|threshold|priority|ref|appender-ref|enabled)$/i;

/** The missing attribute that this one stands in for, as in `<appender class="…">` and `<file name="app.log" />`. */
function attributeMeant({ element, reads, settings }: Reading, name: string): string | undefined {
  if (name === 'class') return reads.includes('type') && !attributeOf(element, 'type') ? 'type' : undefined;
  const holdsNothingElse = element.attributes.length === 1 && element.children.length === 0;
  return reads.includes('value') && settings.length === 0 && holdsNothingElse ? 'value' : undefined;
}

function describe(context: RuleContext, { element, reads, settings }: Reading, attribute: XmlAttribute): Finding {
  const { name, value, nameRange: range } = attribute;
  const lowerName = name.toLowerCase();
  const meant = reads.find((known) => known.toLowerCase() === lowerName && !attributeOf(element, known));
  const isLoggerPriority = name === 'priority' && reads.includes('additivity');
  const info = findSetting(settings, isLoggerPriority ? 'level' : name);
  const canBeElement =
    info &&
    info.value.kind !== 'object' &&
    !attributeOf(element, 'value') &&
    !descendants(element).some((child) => child.name.toLowerCase() === lowerName);

  const standsFor = meant ? undefined : attributeMeant({ element, reads, settings }, name);
  const renameTo = (text: string): Fix => ({ title: `Write ${text}`, edits: () => [{ ...range, text }] });

  let advice = 'Remove it.';
  let repair: Fix | undefined;
  if (meant) {
    advice = `Letter case counts: write ${meant}.`;
    // An attribute of <log4net> acts on the whole repository, or even sends it to another file.
    repair = safe(renameTo(meant), element !== context.configuration.section);
  } else if (standsFor) {
    advice = `${name === 'class' ? "That is log4j's word: write" : 'Write'} ${standsFor} in its place.`;
    repair = renameTo(standsFor);
  } else if (canBeElement) {
    advice = `Write it as <${name} value="${value}" /> inside.`;
    repair = moveInside(context, element, attribute);
  } else if (lowerName === 'additivity') {
    advice = 'It works only on a <logger>: move it there, or remove it.';
  }
  return {
    severity: meant || standsFor || info || ROUTING_WORDS.test(name) ? 'warning' : 'hint',
    message: `log4net never reads the attribute ${name} of <${element.name}>. ${advice}`,
    range,
    fixes: [repair, context.repairs.custom(`Remove ${name}`, (draft) => removeAttribute(draft, element, name))],
  };
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const reading of readingsOf(context)) {
    for (const attribute of reading.element.attributes) {
      const { name } = attribute;
      const belongsToNamespace = name.includes(':') || name === 'xmlns';
      if (!reading.reads.includes(name) && !belongsToNamespace) yield describe(context, reading, attribute);
    }
  }
}

export const ignoredAttribute = defineRule({
  code: 'ignored-attribute',
  topic: 'settings',
  severity: 'warning',
  summary: 'log4net never reads the attribute.',
  explanation:
    'log4net reads only a few attributes, such as `name`, `type`, `value`, `ref` and `additivity`, and their ' +
    'letter case counts. Every other setting must be a child element. Any other attribute is passed over without ' +
    'a word. It is only a hint when the attribute does not look like a setting.',
  examples: {
    faulty: consoleConfig('<logger name="Shop" level="ERROR" />'),
    sound: consoleConfig(xmlElement('logger name="Shop"', '<level value="ERROR" />')),
  },
  check,
});
