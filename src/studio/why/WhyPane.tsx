import './why.css';
import type { ReactNode } from 'react';
import { useView } from '../state/view';
import { Account } from './Account';
import { useWhy } from './store';
import { Trial } from './Trial';

export default function WhyPane(): ReactNode {
  const why = useView((view) => view.explanation);
  const trial = useWhy((state) => state.trial);
  if (trial) return <Trial trial={trial} />;
  if (!why) return <p className="empty">Fire an event to see where it goes, and why.</p>;
  return <Account why={why} asked={why.event} />;
}
