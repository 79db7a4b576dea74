import { Fragment, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import type { Medium, OutputEntry, StoredEntry, TextStyle } from '../../../engine/trace';
import { selectEvent } from '../../store/selection';
import { EntryText } from './EntryText';

interface EntriesProps {
  appender: string;
  entries: StoredEntry[];
  /** The entry above these, when they continue another block. */
  before?: StoredEntry;
  event: number | undefined;
  /** The entries that the travelling event has yet to write. They keep their room, so that nothing moves. */
  awaited: readonly OutputEntry[];
}

const holds = ({ events }: OutputEntry, event: number | undefined): boolean =>
  event !== undefined && events.includes(event);

/** Marks the selected event's entry, and lets a click select it. The keyboard does that in the Events pane. */
function linkTo(
  entry: OutputEntry,
  event: number | undefined,
  awaited: readonly OutputEntry[],
): HTMLAttributes<HTMLElement> {
  const { events } = entry;
  return {
    style: awaited.includes(entry) ? { visibility: 'hidden' } : undefined,
    'aria-current': holds(entry, event) || undefined,
    onClick: () => events.length > 0 && getSelection()?.isCollapsed !== false && selectEvent(events.at(-1)),
  };
}

function terminalStyle({ foreground, background, effects = [] }: TextStyle = {}): CSSProperties {
  const [fore, back] = [foreground, background].map((colour) =>
    colour === undefined ? colour : `var(--ansi-${colour})`,
  );
  const lines = [effects.includes('underline') && 'underline', effects.includes('strikethrough') && 'line-through'];
  const isReversed = effects.includes('reverse');
  const color = isReversed ? (back ?? 'var(--console)') : fore;
  return {
    color: effects.includes('hidden') ? 'transparent' : color,
    backgroundColor: isReversed ? (fore ?? 'var(--console-text)') : back,
    fontWeight: effects.includes('bold') ? 700 : undefined,
    opacity: effects.includes('dim') ? 0.7 : undefined,
    textDecoration: lines.filter(Boolean).join(' ') || undefined,
  };
}

const lossText = ({ loss }: StoredEntry): string | undefined =>
  loss && `${loss.isPartial ? 'Partly thrown' : 'Thrown'} away later: ${loss.cause}.`;

/** Stands above a run of entries that were lost in the same way. */
function LossNote({ entry, previous }: { entry: StoredEntry; previous: StoredEntry | undefined }): ReactNode {
  const text = lossText(entry);
  return text && text !== (previous && lossText(previous)) && <small className="loss-note">{text}</small>;
}

/** Where the layout writes no line end, the entries run together here as they do in the real stream. */
function Stream({
  appender,
  entries,
  before,
  event,
  awaited,
  isConsole,
}: EntriesProps & { isConsole: boolean }): ReactNode {
  const areLines = entries.every(({ text }) => text === '' || text.endsWith('\n'));
  return (
    <pre className={isConsole ? 'stream console' : 'stream'} data-lines={areLines || undefined}>
      {entries.map((entry, index) => (
        <Fragment key={index}>
          <LossNote entry={entry} previous={index === 0 ? before : entries[index - 1]} />
          <span
            {...linkTo(entry, event, awaited)}
            title={lossText(entry) ?? entry.destination}
            role={entry.loss && 'deletion'}
          >
            <EntryText
              appender={appender}
              entry={entry}
              isCurrent={holds(entry, event)}
              style={terminalStyle(entry.style)}
            />
          </span>
        </Fragment>
      ))}
    </pre>
  );
}

function Mails({ appender, entries, event, awaited }: EntriesProps): ReactNode {
  return entries.map((entry, index) => (
    <div key={index} className="mail" {...linkTo(entry, event, awaited)}>
      <dl>
        {entry.fields?.map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      <pre>
        <EntryText appender={appender} entry={entry} isCurrent={holds(entry, event)} />
      </pre>
    </div>
  ));
}

/**
 * Draws a column for each field and one for the text. The text of database rows is their command, which becomes the
 * caption.
 */
function Table({ appender, entries, event, awaited, textColumn }: EntriesProps & { textColumn?: string }): ReactNode {
  const columns = [...new Set(entries.flatMap(({ fields = [] }) => fields.map(([name]) => name)))];
  const lastColumn = textColumn ?? (columns.length === 0 ? 'Command' : undefined);
  return (
    <div className="records" tabIndex={0}>
      <table>
        {!lastColumn && <caption>{[...new Set(entries.map(({ text }) => text))].join('\n')}</caption>}
        <thead>
          <tr>
            {[...columns, ...(lastColumn ? [lastColumn] : [])].map((name, index) => (
              <th key={index}>{name || '(no name)'}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {entries.map((entry, index) => {
            const values = new Map(entry.fields);
            return (
              <tr key={index} {...linkTo(entry, event, awaited)}>
                {columns.map((name) => (
                  <td key={name}>{values.get(name) === null ? <i className="muted">NULL</i> : values.get(name)}</td>
                ))}
                {lastColumn && (
                  <td className="record-text">
                    <EntryText appender={appender} entry={entry} isCurrent={holds(entry, event)} />
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

export function Entries({ medium, ...props }: EntriesProps & { medium: Medium }): ReactNode {
  switch (medium) {
    case 'mail':
      return <Mails {...props} />;
    case 'rows':
      return <Table {...props} />;
    case 'entries':
    case 'messages':
      return <Table {...props} textColumn="Message" />;
    case 'forwarding':
    case 'foreign':
      return <Table {...props} textColumn="Event" />;
    default:
      return <Stream {...props} isConsole={medium === 'console'} />;
  }
}
