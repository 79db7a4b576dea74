import type { ReactNode } from 'react';
import { useSelection } from '../../store/selection';
import { useView } from '../../store/view';
import { useWorkspace } from '../../store/workspaces/open-workspace';
import { Overview } from './Overview';
import { Trial } from './Trial';
import { WhyLines } from './WhyLines';
import './why.css';

export default function WhyPane(): ReactNode {
  const why = useView((view) => view.explanation);
  const trial = useSelection((state) => state.trial);
  const isLesson = useWorkspace(({ isScratch }) => isScratch);
  const hasSteps = useView(({ steps }) => steps.length > 0);
  if (trial) return <Trial trial={trial} />;
  if (why) return <WhyLines why={why} asked={why.event} />;
  // Before a lesson's events are fired, the overview would give the prediction away.
  if (isLesson && !hasSteps) return <p className="empty">Fire an event to see where it goes, and why.</p>;
  return <Overview />;
}
