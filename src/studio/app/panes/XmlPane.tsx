import type { ReactNode } from 'react';
import { ProblemList } from '../../features/problems/ProblemList';
import { XmlText } from '../../features/xml/XmlText';

export default function XmlPane(): ReactNode {
  return (
    <>
      <XmlText />
      <ProblemList />
    </>
  );
}
