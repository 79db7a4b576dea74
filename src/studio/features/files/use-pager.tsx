import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';

interface Page {
  first: number;
  end: number;
  /** The pager is absent when everything fits on one page. */
  pager: ReactNode;
}

export function usePager(total: number, size: number): Page {
  const [wanted, setWanted] = useState(0);
  const last = Math.max(Math.ceil(total / size) - 1, 0);
  const page = Math.min(wanted, last);
  const [first, end] = [page * size, Math.min((page + 1) * size, total)];
  const moves = [
    ['First page', ChevronFirst, 0],
    ['Previous page', ChevronLeft, Math.max(page - 1, 0)],
    ['Next page', ChevronRight, Math.min(page + 1, last)],
    ['Last page', ChevronLast, last],
  ] as const;
  const pager = last > 0 && (
    <span className="disk-pager push">
      <span className="hint" role="status">
        {(first + 1).toLocaleString('en')}–{end.toLocaleString('en')} of {total.toLocaleString('en')}
      </span>
      {moves.map(([label, Icon, to]) => (
        <Button key={label} className="icon-button" aria-label={label} onPress={() => setWanted(to)}>
          <Icon size={14} />
        </Button>
      ))}
    </span>
  );
  return { first, end, pager };
}
