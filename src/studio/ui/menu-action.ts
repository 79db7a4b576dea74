export interface MenuAction {
  label: string;
  help?: string;
  run: () => unknown;
}
