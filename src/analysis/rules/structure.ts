import { findSetting, LOGGER } from '../../catalog/catalog';
import type { SettingInfo } from '../../catalog/schema';
import { attributeRange } from '../../config/elements';
import type { Component, LoggerConfig, Setting } from '../../config/model';
import { freeName } from '../../editing/locate';
import { markup } from '../../editing/section';
import { insertElement } from '../../xml/splice-insert';
import { removeAttribute } from '../../xml/splice-values';
import { attributeOf, descendants, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { idOf } from '../subjects';
import type { Finding, Fix } from './diagnostic';
import { safe } from './repairs';
import { worksAlone } from './running';
import { nameRangeOf, type Scope } from './scope';

export function* idleAppenders(scope: Scope): Iterable<Finding> {
  const { configuration, repairs, lineOf } = scope;
  const { appenders, loggers, abort } = configuration;
  // Behind a failed appender or an abort nothing is built, though it is referred to.
  const referred = new Set(
    [...loggers, ...appenders.filter(({ state }) => state === 'failed')].flatMap(({ refs }) =>
      refs.map(({ target }) => target),
    ),
  );
  for (const appender of appenders) {
    const { name, state } = appender;
    const id = idOf(configuration, appender);
    const range = nameRangeOf(appender);
    const first = appenders.find((other) => other.name === name) ?? appender;
    if (state === 'shadowed') {
      const to = freeName(name, (taken) => appenders.some((other) => other.name === taken));
      const message = `The appender on line ${lineOf(first.element.range)} is named ${name} too, and every reference goes to that one. Rename or remove this one.`;
      const fixes = [
        repairs.attribute(`Rename it to ${to}`, appender.element, 'name', to),
        repairs.remove('Remove it', appender),
      ];
      yield { code: 'duplicate-appender-name', message, range, fixes };
    } else if (state === 'unused' && !abort && !referred.has(appender)) {
      const attach =
        name !== '' &&
        worksAlone(scope, appender) &&
        repairs.intents('Attach it to root', { kind: 'attach', to: { logger: null }, appender: name });
      const message = `No logger leads to ${name || 'this appender'}, so log4net never builds it. Attach it to one, or remove it.`;
      yield {
        code: 'unused-appender',
        message,
        range,
        fixes: [attach, repairs.intents('Remove it', { kind: 'removeAppender', id })],
      };
    }
  }
}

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

/** Letter case counts in a path or a pattern, and not in a level, a number or a choice. */
function saySame(a: Setting, b: Setting): boolean {
  if (a.text === undefined || a.isPatternString !== b.isPatternString) return false;
  const keepsCase = a.value?.kind === 'text' || a.value?.kind === 'object';
  return keepsCase ? a.text === b.text : a.text.toLowerCase() === b.text?.toLowerCase();
}

function* repeatsIn({ repairs, lineOf }: Scope, settings: readonly Setting[]): Iterable<Finding> {
  const keyOf = ({ info }: Setting): string | undefined =>
    info?.name === 'maxFileSize' ? 'maximumFileSize' : info?.repeats ? undefined : info?.name;
  const applied = settings.filter((setting) => setting.value && keyOf(setting));
  const winners = new Map(applied.map((setting) => [keyOf(setting), setting]));
  for (const setting of applied) {
    const last = winners.get(keyOf(setting));
    if (!last || last === setting) continue;
    const same = saySame(setting, last);
    const outcome = same
      ? 'to the same value'
      : `and that one wins${last.text === undefined ? '' : `, with "${last.text}"`}`;
    yield {
      code: 'setting-repeated',
      severity: same ? 'hint' : 'warning',
      message: `${setting.name}${setting.text === undefined || same ? '' : `, "${setting.text}" here,`} is set again on line ${lineOf(last.nameRange)}, ${outcome}. Remove one of them.`,
      range: setting.nameRange,
      fixes: [safe(repairs.remove('Remove this one', setting), same), !same && repairs.remove('Keep this one', last)],
    };
  }
}

function redeclared({ repairs, lineOf }: Scope, earlier: LoggerConfig, later: LoggerConfig): Finding {
  const who = later.name === null ? 'Root' : `The logger ${later.name}`;
  const lost = earlier.refs.map(({ name }) => name).filter((name) => !later.refs.some((ref) => ref.name === name));
  const closed =
    earlier.refs.length > 0
      ? ` log4net closes the appenders of the first (${earlier.refs.map(({ name }) => name).join(', ')}), and keeps only those named here.`
      : ' Where the two differ, this one wins.';
  const merge = repairs.custom('Merge the first into this one', (draft) => {
    const kept = [
      ...(later.level === undefined ? earlier.levelSettings.slice(-1) : []),
      ...earlier.refs.filter(({ name }) => lost.includes(name)),
    ];
    const moved = kept.map(({ element: { range } }) => draft.text.slice(range.start, range.end));
    const place = draft.configuration.loggers.indexOf(later) - 1;
    draft.apply(repairs.remove('', earlier).edits());
    for (const xml of moved.reverse())
      draft.apply(insertElement(draft, draft.configuration.loggers[place]?.element ?? later.element, undefined, xml));
    return undefined;
  });
  const message = `${who} is already declared on line ${lineOf(earlier.element.range)}.${closed} Declare it once.`;
  return { code: 'setting-repeated', message, range: attributeRange(later.element, 'name'), fixes: [merge] };
}

export function* repeatedSettings(scope: Scope): Iterable<Finding> {
  const { appenders, loggers, settings } = scope.configuration;
  const objects: Pick<Component, 'settings'>[] = [
    ...appenders,
    ...scope.settings.flatMap(({ setting }) => setting.component ?? []),
  ];
  for (const list of [
    settings,
    ...loggers.map(({ levelSettings }) => levelSettings),
    ...objects.map((object) => object.settings),
  ])
    yield* repeatsIn(scope, list);
  const seen = new Map<string | null, LoggerConfig>();
  for (const logger of loggers) {
    const earlier = seen.get(logger.name);
    if (earlier) yield redeclared(scope, earlier, logger);
    seen.set(logger.name, logger);
  }
}
