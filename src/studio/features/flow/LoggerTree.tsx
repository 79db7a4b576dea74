import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { Button, Tree, TreeItem, TreeItemContent } from 'react-aria-components';
import type { LoggerNode } from '../../../views/view-model';
import { edit } from '../../store/edit';
import { useFocus } from '../../store/focus';
import { select } from '../../store/selection';
import { keyOf } from '../../store/subjects';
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

/** A name that has no room wraps after a dot, or failing that, before a capital. */
function Name({ node: { name, label } }: { node: LoggerNode }): ReactNode {
  return (
    <span className="node-name" title={name ?? undefined}>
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
        <SubjectMarks subject={{ logger: node.name }} />
        {!node.additive && <span className="not-additive">not additive</span>}
        <LogShareBadge logger={node.name} />
      </span>
      <LevelMenu node={node} />
      <AttachMenu node={node} />
    </div>
  );
}

function describe({ name, declared, additive, appenders }: LoggerNode): string {
  const facts = [name ?? 'root', !declared && 'not in the file', !additive && 'not additive'];
  return [...facts, appenders.length > 0 && `writes to ${appenders.join(' and ')}`].filter(Boolean).join(', ');
}

const Branch = memo(function Branch({ node }: { node: LoggerNode }): ReactNode {
  return (
    <TreeItem id={keyOf({ logger: node.name })} className="node-row" textValue={node.label} aria-label={describe(node)}>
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
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const isTabbing = useTabbing();
  const source = useRoute((route) => route?.loggers[0]);
  const wanted = [selected, keyOf({ logger: source ?? null })];
  // The selected logger, the event's logger and their ancestors are shown however far down they are.
  const isNeeded = ({ name }: LoggerNode): boolean =>
    wanted.some((key) => `${key}.`.startsWith(`${keyOf({ logger: name })}.`));
  const [shown, note] = useFirstRows(
    unfoldedLoggers(found, ({ name }) => search === '' && folded.has(keyOf({ logger: name }))),
    LOGGERS_AT_A_TIME,
    'loggers',
    isNeeded,
  );
  const names = new Map(shown.map(({ name }) => [keyOf({ logger: name }), name]));
  const keys = [...names.keys()];
  const fold = (expanded: ReadonlySet<unknown>): void => {
    if (search === '') setFolded(new Set([...folded, ...keys].filter((key) => !expanded.has(key))));
  };
  if (search && found.children.length === 0) return <p className="placeholder">No logger matches.</p>;
  return (
    <>
      <Tree
        className={shown.length > MAX_FULL_ROWS ? 'nodes compact' : 'nodes'}
        aria-label="Logger tree"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={names.has(selected) ? [selected] : []}
        onSelectionChange={([key]) => !isTabbing() && select({ logger: names.get(String(key)) ?? null })}
        expandedKeys={keys.filter((key) => search !== '' || !folded.has(key))}
        onExpandedChange={fold}
      >
        <Branch node={pruned(found, new Set(shown))} />
      </Tree>
      {note}
    </>
  );
}
