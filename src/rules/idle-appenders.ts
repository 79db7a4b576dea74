import { idOf } from '../config/lookup';
import { freeName } from '../text/free-name';
import type { Finding } from './diagnostic';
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
