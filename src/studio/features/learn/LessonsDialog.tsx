import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { showDialog } from '../../store/page';
import { Refusal } from '../../ui/Field';
import { WideDialog } from '../../ui/WideDialog';
import type { DialogProps } from '../../ui/dialog-props';
import { useAnswer } from '../../ui/use-answer';
import { lessonQueries } from './open-lesson';
import { PracticeList } from './practice/PracticeList';
import { useProgress } from './progress';
import { LESSON_LINK } from './store';
import './learn.css';

const loadCourse = lessonQueries.lessons;

export default function LessonsDialog({ onClose }: DialogProps): ReactNode {
  const { value: course = [], reason } = useAnswer(loadCourse);
  const byLesson = useProgress((state) => state.byLesson);
  return (
    <WideDialog title="Learn" onClose={onClose}>
      <p className="muted">
        In each short lesson you predict what a config does, see the result, and put it right. Your own config stays as
        it is, and comes back when you leave.
      </p>
      <Refusal reason={reason} />
      <ol className="course">
        {course.map(({ id, title }, index) => {
          const { isDone, guess } = byLesson.get(id) ?? {};
          return (
            <li key={id}>
              <a href={LESSON_LINK + id} onClick={onClose}>
                <span className="muted">{index + 1}</span>
                <b>{title}</b>
                {isDone && <CircleCheck className="met" size={15} />}
                <span className="hint">{isDone ? 'Done' : guess !== undefined && 'Started'}</span>
              </a>
            </li>
          );
        })}
      </ol>
      <PracticeList onStart={onClose} />
      <div className="sheet-buttons">
        <p className="hint">For teachers: turn the open config into a task that travels as a link.</p>
        <Button className="button" onPress={() => void showDialog(import('./exercise/ExerciseDialog'))}>
          Make an exercise
        </Button>
      </div>
    </WideDialog>
  );
}
