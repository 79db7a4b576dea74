import './why.css';
import type { ReactNode } from 'react';
import { useSelection } from '../../store/selection';
import { useView } from '../../store/view';
import { Trial } from './Trial';
import { WhyLines } from './WhyLines';

export default function WhyPane(): ReactNode {
  const why = useView((view) => view.explanation);
  const trial = useSelection((state) => state.trial);
  if (trial) return <Trial trial={trial} />;
  if (!why) return <p className="empty">Fire an event to see where it goes, and why.</p>;
  return <WhyLines why={why} asked={why.event} />;
}
