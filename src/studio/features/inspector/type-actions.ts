import type { Intent } from '../../../editing/intent';
import type { TypeChoice } from '../../../views/forms/form-model';
import { edit, tryEdit } from '../../store/edit';
import type { MenuAction } from '../../ui/menu-action';
import type { Ask } from '../../ui/use-prompt';

/** Makes a menu of the catalog's types, with a last item that asks for the name of any other type. */
export function typeActions(
  types: TypeChoice[],
  ask: Ask,
  intentFor: (type: string) => Intent,
  onDone?: () => void,
): MenuAction[] {
  const askForType = (): void =>
    ask({
      title: 'A type from another library',
      action: 'Use it',
      questions: [{ label: 'Type', placeholder: 'Namespace.Class, Assembly', note: 'It is kept, and not simulated.' }],
      onSubmit: ([type = '']) => tryEdit(intentFor(type), { onDone }),
    });
  return [
    ...types.map(({ name, label, help }) => ({ label, help, run: () => edit(intentFor(name), { onDone }) })),
    { label: 'From another library…', run: askForType },
  ];
}
