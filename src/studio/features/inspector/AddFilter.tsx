import { Plus } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { Intent, ObjectPath } from '../../../editing/intent';
import { MenuButton } from '../../ui/MenuButton';
import { usePrompt } from '../../ui/use-prompt';
import { FILTER_CHOICES, type FilterChoice } from './filter-choices';
import { typeActions } from './type-actions';

const FilterDialog = lazy(() => import('./FilterDialog'));

const DENY_ALL = { name: 'log4net.Filter.DenyAllFilter', label: 'Deny all', help: '' };

/** `onAppended` is called when a filter was added by its type, which puts it last. */
export function AddFilter({ owner, onAppended }: { owner: ObjectPath; onAppended: () => void }): ReactNode {
  const [dialog, ask] = usePrompt();
  const [choice, setChoice] = useState<FilterChoice>();
  const appending = (type: string): Intent => ({ kind: 'addObject', object: owner, setting: 'filter', type });
  const items = [
    ...FILTER_CHOICES.map((one) => ({ label: `${one.label}…`, run: () => setChoice(one) })),
    ...typeActions([DENY_ALL], ask, appending, onAppended),
  ];
  return (
    <>
      <MenuButton className="link" label="Add filter" hasArrow={false} items={items}>
        <Plus size={13} /> Add
      </MenuButton>
      {dialog}
      <Suspense>
        {choice && <FilterDialog owner={owner} choice={choice} onClose={() => setChoice(undefined)} />}
      </Suspense>
    </>
  );
}
