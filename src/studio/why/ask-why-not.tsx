import type { Asked } from '../../views/queries/why';
import { showDialog, type DialogProps } from '../shell/dialogs';

export function askWhyNot(asked: Asked, appender: string): void {
  void showDialog(
    import('./WhyNotDialog').then(({ WhyNotDialog }) => ({
      default: (props: DialogProps) => <WhyNotDialog {...props} asked={asked} appender={appender} />,
    })),
  );
}
