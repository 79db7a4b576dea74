import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { shortName } from '../../catalog/catalog';
import { versionOf } from '../../catalog/releases';
import { appSetting } from '../../config/host';
import type { Component } from '../../config/model';
import { numberOf, objectOf, objectsOf, textOf } from '../../config/values';
import { escapeLoneSurrogates, escapeNul } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Appender, AppenderKinds } from './appender';
import { buffered } from './buffer';
import type { Sink } from './sink';

/** Gives the value of one parameter for an event. It may throw an AppendFailure. */
type Cell = (event: LogEvent) => string | null;

/** The values of `DbType` that hold text: AnsiString, String and their fixed-length forms. */
const TEXT_TYPES = [0, 16, 22, 23];

const printTime = (wallClock: number): string => new Date(wallClock).toISOString().slice(0, -1);

/** Escapes a cell's text and cuts it to the parameter's size, in the releases that do so. */
function fitted(parameter: Component, appender: Appender, cell: Cell): Cell {
  const { host } = appender;
  if (!hasBehaviour(host, 'fitsParameterText')) return cell;
  const size = TEXT_TYPES.includes(numberOf(parameter, 'dbType', host)) ? numberOf(parameter, 'size', host) : 0;
  return (event) => {
    const value = cell(event);
    if (value === null) return null;
    const text = escapeLoneSurrogates(escapeNul(value));
    // A cut never leaves the first half of a surrogate pair.
    return size <= 0 ? text : text.slice(0, size).replace(/[\ud800-\udbff]$/, '');
  };
}

function failing(reason: string): Cell {
  return () => {
    throw new AppendFailure(reason);
  };
}

function cellOf(parameter: Component, appender: Appender): Cell {
  const { host } = appender;
  const layout = objectOf(parameter, 'layout');
  const name = textOf(parameter, 'parameterName', host);
  if (hasBehaviour(host, 'neverAddsParameters'))
    return failing(`log4net ${versionOf(host.log4net)} never adds the parameters to its command`);
  if (name === undefined && hasBehaviour(host, 'failsOnUnnamedParameter'))
    return failing('a parameter has no parameterName');
  if (!layout)
    return hasBehaviour(host, 'failsOnParameterWithoutLayout')
      ? failing(`the parameter ${name} has no layout`)
      : () => null;
  switch (layout.type && shortName(layout.type.name)) {
    case 'RawTimeStampLayout':
      return ({ time }) => printTime(time + host.timeZone.offsetAt(time));
    case 'RawUtcTimeStampLayout':
      return ({ time }) => printTime(time);
    case 'RawPropertyLayout': {
      const key = textOf(layout, 'key', host);
      if (key === undefined && hasBehaviour(host, 'failsOnPropertyLayoutWithoutKey'))
        return failing(`the layout of ${name} has no key`);
      return fitted(parameter, appender, (event) => event.property(key ?? '') ?? null);
    }
    default:
      return fitted(parameter, appender, appender.compile(layout).print);
  }
}

/** The database is taken to be there and to accept every command. A connection string must still be found. */
function connectionProblem(appender: Appender): string | undefined {
  const key = appender.text('appSettingsKey');
  if (appender.text('connectionString') || appender.text('connectionStringName') || !key) return undefined;
  return appSetting(appender.host, key) ? undefined : `appSettings has no connection string under ${key}`;
}

function database(appender: Appender): Sink {
  const { config, host, layout, world } = appender;
  const given = appender.text('commandText');
  const command = (hasBehaviour(host, 'runsBlankCommandText') ? given : given?.trim()) ? given : undefined;
  const parameters = (command === undefined ? [] : objectsOf(config, 'parameter')).map(
    (parameter) => [textOf(parameter, 'parameterName', host) ?? '', cellOf(parameter, appender)] as const,
  );
  const unconnected = connectionProblem(appender);
  if (unconnected) appender.fail([], unconnected);

  /** Works out the event's row, and gives the function that commits it. */
  function prepare(event: LogEvent): () => void {
    if (command === undefined && !layout) appender.complain(`${config.name} has neither a commandText nor a layout.`);
    const commandText = command ?? layout?.print(event) ?? '';
    const fields = [...new Map(parameters.map(([name, cell]) => [name, cell(event)]))];
    return () => {
      world.channels.rows.push({ appender: appender.ownName, commandText, parameters: Object.fromEntries(fields) });
      appender.wrote(event, commandText, { fields });
    };
  }

  const abandonsBatch = hasBehaviour(host, 'abandonsBatchOnFailedRow');
  const allOrNothing = abandonsBatch && appender.flag('useTransactions');
  return buffered(appender, (events) => {
    if (unconnected) return appender.fail(events, unconnected);
    const transactions = allOrNothing ? [events] : events.map((event) => [event]);
    for (const transaction of transactions) {
      try {
        for (const commit of transaction.map(prepare)) commit();
      } catch (error) {
        const firstLost = events.findIndex((event) => event === transaction[0]);
        if (abandonsBatch) return appender.recover(error, events.slice(firstLost));
        appender.recover(error, transaction);
      }
    }
  });
}

export const DATABASE_KINDS: AppenderKinds = { AdoNetAppender: { medium: 'rows', start: database } };
