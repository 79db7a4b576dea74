import { useState, type ReactNode } from 'react';
import type { DescribedGoal } from '../../../../learn/exercise';

/** A large config has thousands of cells. */
const MAX_LISTED = 100;

interface GoalChoicesProps {
  goals: DescribedGoal[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

export function GoalChoices({ goals, chosen, onChange }: GoalChoicesProps): ReactNode {
  const [search, setSearch] = useState('');
  const found = goals.filter(({ text }) => text.toLowerCase().includes(search.trim().toLowerCase()));
  const chosenCount = goals.filter(({ text }) => chosen.includes(text)).length;
  return (
    <section className="exercise-goals" aria-label="Goals">
      <h3>
        Goals <span className="hint">({chosenCount} chosen)</span>
      </h3>
      <input
        className="input"
        type="search"
        aria-label="Find a goal"
        placeholder="Find a logger or an appender"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="scroll">
        {found.slice(0, MAX_LISTED).map((goal, index) => (
          <label key={index} className="check">
            <input
              type="checkbox"
              checked={chosen.includes(goal.text)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, goal.text] : chosen.filter((text) => text !== goal.text))
              }
            />
            <span>
              {goal.text} <span className="hint">{'pin' in goal ? '(pin)' : '(cell)'}</span>
            </span>
          </label>
        ))}
        {found.length === 0 && <p className="hint">There is no such goal.</p>}
        {found.length > MAX_LISTED && <p className="hint">Search to find the other {found.length - MAX_LISTED}.</p>}
      </div>
      <p className="hint">These are your pins, and the cells of your Matrix as they are now.</p>
    </section>
  );
}
