import { expect, test } from 'vitest';
import { runScenario } from '../analysis/run/run';
import { loadOrThrow } from '../engine/load';
import { parseScenario } from '../engine/scenario';
import { hasLogger, loggerTree } from './logger-tree';
import type { LoggerNode } from './view-model';

function treeOf(declared: string[], fired: string[] = []): LoggerNode {
  const config = loadOrThrow(`<log4net>${declared.map((name) => `<logger name="${name}" />`).join('')}</log4net>`);
  const steps = fired.map((logger) => ({ log: { logger, level: 'INFO', message: '' } }));
  return loggerTree(runScenario(config, parseScenario({ steps })));
}

const outline = ({ label, children }: LoggerNode): string =>
  children.length > 0 ? `${label}(${children.map(outline).join(' ')})` : label;

test('a chain of ancestors that are not in the file is one row', () => {
  expect(outline(treeOf(['A.B.C']))).toBe('root(A.B.C)');
  expect(outline(treeOf(['A.B.C.D', 'A.B.E']))).toBe('root(A.B(C.D E))');
  expect(outline(treeOf(['A', 'A.B.C']))).toBe('root(A(B.C))');
});

test("an event's logger keeps its row, and so does the namespace of its class", () => {
  expect(outline(treeOf(['A.B.C'], ['A']))).toBe('root(A(B.C))');
  expect(outline(treeOf([], ['Com.Foo.Bar']))).toBe('root(Com.Foo(Bar))');
});

test('a folded ancestor is still in the tree', () => {
  const root = treeOf(['A.B.C']);
  expect(root.children[0]?.folded).toEqual(['A', 'A.B']);
  expect(['A.B', 'B'].map((name) => hasLogger(root, name))).toEqual([true, false]);
});
