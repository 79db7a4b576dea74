import type { ReactNode } from 'react';
import { ProblemList } from '../../features/problems/ProblemList';
import { XmlText } from '../../features/xml/XmlText';
import { useIsFocusView } from '../../store/focus';

async function reviewPaste(text: string, replaced: string): Promise<boolean> {
  const { offerPaste } = await import('../../features/open-save/paste');
  return offerPaste(text, { configs: 'repaired', replaced });
}

export default function XmlPane(): ReactNode {
  const isFocusView = useIsFocusView();
  return (
    <>
      <XmlText onWholePaste={reviewPaste} />
      {!isFocusView && <ProblemList />}
    </>
  );
}
