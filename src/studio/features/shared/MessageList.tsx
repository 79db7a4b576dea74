import type { ReactNode } from 'react';
import type { Message } from '../../../views/view-model';
import { SeverityIcon } from '../../ui/marks';
import { LineLink } from './LineLink';

export function MessageList({ messages }: { messages: Message[] }): ReactNode {
  return (
    <ul className="messages">
      {messages.map(({ severity, text, place }, index) => (
        <li key={index}>
          <SeverityIcon severity={severity} />
          <span>
            {text} <LineLink place={place} />
          </span>
        </li>
      ))}
    </ul>
  );
}
