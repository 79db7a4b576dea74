import { findSetting, LOGGER } from '../catalog/catalog';
import type { SettingInfo } from '../catalog/schema';
import { markup } from '../editing/section';
import { insertElement } from '../xml/splice-insert';
import { removeAttribute } from '../xml/splice-values';
import { attributeOf, descendants, type XmlAttribute, type XmlElement } from '../xml/tree';
import type { Finding, Fix } from './diagnostic';
import { safe } from './repairs';
import type { Scope } from './scope';

interface Reading {
  element: XmlElement;
  /** The attributes that log4net reads here. */
  reads: string[];
  /** What it would read from a child element. */
  settings: readonly SettingInfo[];
}

function readingsOf({ configuration, settings }: Scope): Reading[] {
  const { section, loggers, appenders, renderers } = configuration;
  const plain = (element: XmlElement, ...reads: string[]): Reading => ({ element, reads, settings: [] });
  return [
    ...(section ? [plain(section, 'debug', 'update', 'threshold', 'configDebug', 'emitDebug', 'configSource')] : []),
    ...loggers.map(({ element, name }) => ({
      element,
      reads: name === null ? [] : ['name', 'additivity'],
      settings: LOGGER.settings.filter((info) => info.name === 'level'),
    })),
    ...appenders.map(({ element, type }) => ({ element, reads: ['name', 'type'], settings: type?.settings ?? [] })),
    ...[...loggers, ...appenders].flatMap(({ refs }) =>
      refs.flatMap(({ element, inline }) => (inline ? [] : plain(element, 'ref'))),
    ),
    ...renderers.map(({ element }) => plain(element, 'renderingClass', 'renderedClass')),
    ...settings
      .filter(({ setting, owner }) => setting.info && setting.element !== owner?.element)
      .map(({ setting: { element, component } }) => ({
        element,
        reads: element.localName === 'param' ? ['name', 'type', 'value'] : ['type', 'value'],
        settings: component?.type?.settings.filter(({ name }) => name !== 'name') ?? [],
      })),
  ];
}

function moveInside({ repairs }: Scope, element: XmlElement, { name, value }: XmlAttribute): Fix {
  return repairs.custom(`Make ${name} an element`, (draft) => {
    draft.apply(removeAttribute(draft, element, name));
    const same = descendants(draft.configuration.document.root).find(
      ({ range }) => range.start === element.range.start,
    );
    return same && insertElement(draft, same, undefined, markup(name, { value }));
  });
}

export function* ignoredAttributes(scope: Scope): Iterable<Finding> {
  const { repairs } = scope;
  for (const { element, reads, settings } of readingsOf(scope)) {
    for (const attribute of element.attributes) {
      const { name, nameRange: range } = attribute;
      if (reads.includes(name) || name.includes(':') || name === 'xmlns') continue;
      const meant = reads.find((known) => known.toLowerCase() === name.toLowerCase() && !attributeOf(element, known));
      const info = findSetting(settings, name === 'priority' && reads.includes('additivity') ? 'level' : name);
      const movable =
        info &&
        info.value.kind !== 'object' &&
        !attributeOf(element, 'value') &&
        !descendants(element).some((child) => child.name.toLowerCase() === name.toLowerCase());
      const remove = repairs.custom(`Remove ${name}`, (draft) => removeAttribute(draft, element, name));
      const advice = meant
        ? `Letter case counts: write ${meant}.`
        : movable
          ? `Write it as <${name} value="${attribute.value}" /> inside.`
          : name.toLowerCase() === 'additivity'
            ? 'It works only on a <logger>: move it there, or remove it.'
            : 'Remove it.';
      const repair = meant
        ? safe({ title: `Write ${meant}`, edits: () => [{ ...range, text: meant }] })
        : movable && moveInside(scope, element, attribute);
      const matters =
        meant ?? info ?? /^(additivity|additive|level|threshold|priority|ref|appender-ref|enabled)$/i.test(name);
      const message = `log4net never reads the attribute ${name} of <${element.name}>. ${advice}`;
      yield {
        code: 'ignored-attribute',
        severity: matters ? 'warning' : 'hint',
        message,
        range,
        fixes: [repair, remove],
      };
    }
  }
}
