import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { showDialog } from '../../../store/page';
import { useResults } from '../../../store/results';
import { PinMark } from './PinMark';

export function PinTools({ canPin }: { canPin: boolean }): ReactNode {
  const verdicts = useResults(({ pins }) => pins);
  const failed = verdicts.filter(({ passed }) => !passed).length;
  const tally = failed > 0 ? `${failed} of ${verdicts.length} failing` : `${verdicts.length} passing`;
  return (
    <>
      <Button
        className="tool push"
        aria-label="Pin an outcome"
        isDisabled={!canPin}
        onPress={() => void showDialog(import('./PinDialog'))}
      >
        <Pin size={13} /> <span className="tool-word">Pin</span>
      </Button>
      {verdicts.length > 0 && (
        <Button className="tool" aria-label={`Pins: ${tally}`} onPress={() => void showDialog(import('./PinList'))}>
          <PinMark passed={failed === 0} /> {failed || verdicts.length}{' '}
          <span className="tool-word">{failed > 0 ? 'failing' : 'passing'}</span>
        </Button>
      )}
    </>
  );
}
