import { ChevronDown, ChevronRight } from 'lucide-react';
import { createContext, memo, use, useMemo, useState, type ReactNode } from 'react';
import { Button, Tree, TreeItem, TreeItemContent } from 'react-aria-components';
import type { LoggerNode } from '../../../views/view-model';
import { edit } from '../../store/edit';
import { useFocus } from '../../store/focus';
import { useDocument } from '../../store/document';
import { useLoggerPlace } from '../../store/project-facts';
import { count } from '../../../text/phrase';
import { foldedAtFirst, leadsToDeclared, loggersBelow } from './folding';
import { select } from '../../store/selection';
import { allLoggers, keyOf } from '../../store/subjects';
import { useRoute } from '../../store/trial';
import { useView } from '../../store/view';
import { MenuButton } from '../../ui/MenuButton';
import { levelClass } from '../../ui/marks';
import { useFirstRows } from '../../ui/use-first-rows';
import { SubjectMarks } from '../shared/ProblemMark';
import { AttachMenu } from './AttachMenu';
import { Breakable } from './Breakable';
import { LogShareBadge } from './LogShareBadge';
import { matching, pruned, unfoldedLoggers } from './logger-tree';
import { useIsLit } from './spotlight';
import { useTabbing } from './use-tabbing';

const LOGGERS_AT_A_TIME = 150;
/** More rows than these do not fit a laptop's screen at full size. */
const MAX_FULL_ROWS = 7;

/** The steps get smaller further down, so that a deep logger is still indented and still has room for its name. */
const indentOf = (depth: number): number => Math.min(depth, 4) * 7 + Math.min(depth, 10) * 9;

/** The rows' nodes lack what is folded away, so it is counted in these, which are whole. */
const WholeNodes = createContext<ReadonlyMap<LoggerNode['name'], LoggerNode>>(new Map());

function FoldedCount({ name }: Pick<LoggerNode, 'name'>): ReactNode {
  const node = use(WholeNodes).get(name);
  return node && <span className="folded-count">{count(loggersBelow(node), 'logger')}</span>;
}

/** A name that has no room wraps after a dot, or failing that, before a capital. */
function Name({ node: { name, label } }: { node: LoggerNode }): ReactNode {
  const place = useLoggerPlace(name);
  return (
    <span className="node-name" title={place ? `${name}\n${place}` : (name ?? undefined)}>
      {label.split(/(?<=\.)/).map((part, index) => (
        <span key={index} className="name-part">
          <Breakable text={part} />
        </span>
      ))}
    </span>
  );
}

function LevelMenu({ node: { name, level, inheritedFrom } }: { node: LoggerNode }): ReactNode {
  const levels = useView((view) => view.levels.common);
  const isHidden = useFocus(({ areLevelsConcealed }) => areLevelsConcealed && inheritedFrom !== undefined);
  if (isHidden) return <span className="chip outline">no level</span>;
  const setLevel = (value: string | null): Promise<void> => {
    select({ logger: name });
    return edit({ kind: 'setLevel', logger: name, level: value });
  };
  const items = levels.map((choice) => ({ label: choice.name, run: () => setLevel(choice.name) }));
  const canInherit = name !== null && inheritedFrom === undefined;
  const owner = inheritedFrom === undefined ? '' : ` from ${inheritedFrom.split('.').at(-1)}`;
  return (
    <MenuButton
      className={inheritedFrom === undefined ? levelClass(level) : 'chip outline'}
      label={`Level of ${name ?? 'root'}: ${level.name}${owner}`}
      hasArrow={false}
      items={canInherit ? [{ label: 'Inherit', run: () => setLevel(null) }, ...items] : items}
    >
      {level.name}
      <span className="level-owner">{owner}</span>
    </MenuButton>
  );
}

function LoggerBox({ node, depth, isExpanded }: { node: LoggerNode; depth: number; isExpanded: boolean }): ReactNode {
  const isOnRoute = useRoute((route) => route?.loggers.includes(node.name) ?? false);
  const isLit = useIsLit(keyOf({ logger: node.name }));
  const Chevron = isExpanded ? ChevronDown : ChevronRight;
  return (
    <div
      className="node logger"
      style={{ marginLeft: indentOf(depth) }}
      data-node={keyOf({ logger: node.name })}
      data-implied={!node.declared || undefined}
      data-on-route={isOnRoute || undefined}
      data-lit={isLit || undefined}
      draggable
    >
      {node.children.length > 0 && (
        <Button slot="chevron" className="chevron">
          <Chevron size={13} />
        </Button>
      )}
      <span className="logger-words">
        <Name node={node} />
        {node.children.length > 0 && !isExpanded && <FoldedCount name={node.name} />}
        <SubjectMarks subject={{ logger: node.name }} />
        {!node.additive && <span className="not-additive">not additive</span>}
        <LogShareBadge logger={node.name} />
      </span>
      <LevelMenu node={node} />
      <AttachMenu node={node} />
    </div>
  );
}

function describe({ name, declared, additive, appenders }: LoggerNode, place: string | undefined): string {
  const facts = [name ?? 'root', !declared && 'not in the file', place && `from ${place}`, !additive && 'not additive'];
  return [...facts, appenders.length > 0 && `writes to ${appenders.join(' and ')}`].filter(Boolean).join(', ');
}

const Branch = memo(function Branch({ node }: { node: LoggerNode }): ReactNode {
  const label = describe(node, useLoggerPlace(node.name));
  return (
    <TreeItem id={keyOf({ logger: node.name })} className="node-row" textValue={node.label} aria-label={label}>
      <TreeItemContent>
        {({ level, isExpanded }) => <LoggerBox node={node} depth={level - 1} isExpanded={isExpanded} />}
      </TreeItemContent>
      {node.children.map((child) => (
        <Branch key={child.name} node={child} />
      ))}
    </TreeItem>
  );
});

export function LoggerTree({ selected, search }: { selected: string; search: string }): ReactNode {
  const whole = useView((view) => view.root);
  const found = search ? matching(whole, search) : whole;
  const hasProjectLoggers = useDocument(({ project }) => Boolean(project?.loggers.length));
  const usuallyFolded = useMemo(
    () => (hasProjectLoggers ? foldedAtFirst(whole) : undefined),
    [hasProjectLoggers, whole],
  );
  const wholeNodes = useMemo(() => new Map(allLoggers(whole).map((node) => [node.name, node])), [whole]);
  const [foldedByUser, setFoldedByUser] = useState<ReadonlyMap<LoggerNode['name'], boolean>>(new Map());
  const isTabbing = useTabbing();
  const source = useRoute((route) => route?.loggers[0]);
  const wanted = [selected, keyOf({ logger: source ?? null })];
  // The selected logger, the event's logger and their ancestors are shown however far down they are.
  const isNeeded = ({ name }: LoggerNode): boolean =>
    wanted.some((key) => `${key}.`.startsWith(`${keyOf({ logger: name })}.`));
  const isAboveNeeded = ({ name }: LoggerNode): boolean =>
    wanted.some((key) => key.startsWith(`${keyOf({ logger: name })}.`));
  const isFolded = (node: LoggerNode): boolean =>
    search === '' && (foldedByUser.get(node.name) ?? (usuallyFolded?.has(node.name) === true && !isAboveNeeded(node)));
  const isKept = (node: LoggerNode): boolean => isNeeded(node) || (hasProjectLoggers && leadsToDeclared(node));
  const [shown, note] = useFirstRows(unfoldedLoggers(found, isFolded), LOGGERS_AT_A_TIME, 'loggers', isKept);
  const names = new Map(shown.map(({ name }) => [keyOf({ logger: name }), name]));
  const fold = (expanded: ReadonlySet<unknown>): void => {
    const toggled = shown.filter((node) => isFolded(node) === expanded.has(keyOf({ logger: node.name })));
    const changes = toggled.map((node) => [node.name, !isFolded(node)] as const);
    if (search === '') setFoldedByUser(new Map([...foldedByUser, ...changes]));
  };
  if (search && found.children.length === 0) return <p className="placeholder">No logger matches.</p>;
  return (
    <WholeNodes value={wholeNodes}>
      <Tree
        className={shown.length > MAX_FULL_ROWS ? 'nodes compact' : 'nodes'}
        aria-label="Logger tree"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={names.has(selected) ? [selected] : []}
        onSelectionChange={([key]) => !isTabbing() && select({ logger: names.get(String(key)) ?? null })}
        expandedKeys={shown.filter((node) => !isFolded(node)).map(({ name }) => keyOf({ logger: name }))}
        onExpandedChange={fold}
      >
        <Branch node={pruned(found, new Set(shown))} />
      </Tree>
      {note}
    </WholeNodes>
  );
}
