import { useEffect, useRef, type ReactNode } from 'react';
import type { Completion } from './pattern-text';

interface CompletionsProps {
  id: string;
  choices: Completion[];
  active: number;
  onPick: (choice: Completion) => void;
}

/** The focus stays in the text area, which names the active choice by `${id}-${active}`. */
export function Completions({ id, choices, active, onPick }: CompletionsProps): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    list.current?.scrollIntoView({ block: 'nearest' });
    list.current?.children[active]?.scrollIntoView({ block: 'nearest' });
  }, [active]);
  return (
    <ul
      id={id}
      ref={list}
      className="popover menu completions"
      role="listbox"
      aria-label="Completions"
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
    >
      {choices.map((choice, index) => (
        <li
          key={choice.label}
          id={`${id}-${index}`}
          className="menu-item"
          role="option"
          aria-selected={index === active}
          data-focused={index === active || undefined}
          onClick={() => onPick(choice)}
        >
          <code>{choice.label}</code>
          <span className="hint clipped">{choice.help}</span>
        </li>
      ))}
    </ul>
  );
}
