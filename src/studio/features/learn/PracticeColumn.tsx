import type { ReactNode } from 'react';
import { PracticePanel } from './practice/PracticePanel';
import './learn.css';

/** Gives a practice round the place that a lesson has. */
export default function PracticeColumn(): ReactNode {
  return (
    <div className="lesson">
      <PracticePanel />
    </div>
  );
}
