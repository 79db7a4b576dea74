import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { DialogProps } from '../ui/dialog-props';
import { messageOf } from '../ui/message-of';
import { remember } from '../ui/web-storage';

/** The page's panes by id. The pane list in app/ adds them, so that the store need not import it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the pane list extends this interface
export interface RegisteredPanes {}

export type PaneId = keyof RegisteredPanes;

/** A view of the page is a choice of the same panes over the same state. The pane list in app/ lays each one out. */
export type PageView = 'studio' | 'edit' | 'focus';

export interface Toast {
  text: string;
  /** An error stays until it is dismissed. */
  isError?: boolean;
  action?: { label: string; run: () => void };
}

interface OpenDialog {
  Component: ComponentType<DialogProps>;
  /** The props that the dialog takes besides `onClose`. */
  props?: object;
}

interface PageState {
  pageView: PageView;
  /** The view to go back to. It is present only while a task, such as a lesson, has the page. */
  ownView?: PageView;
  /** The panes that were asked for, the latest first. Each strip of tabs shows the first of them that it has. */
  recentPanes: PaneId[];
  /** The appenders whose output is scrolled into sight. It is absent while every output is drawn. */
  outputsInSight?: string[];
  toast?: Toast;
  dialog?: OpenDialog;
}

/** What is in front on the page. Only the view is remembered for the next visit. */
export const usePage = create<PageState>(() => ({ pageView: 'studio', recentPanes: [] }));

/** A view that is chosen during a task lasts only as long as the task. */
export function choosePageView(pageView: PageView): void {
  usePage.setState({ pageView });
  if (!usePage.getState().ownView) remember('localStorage', 'view', JSON.stringify(pageView));
}

/** Shows a view for a task, until `returnPageView` is called. */
export function lendPageView(lent: PageView): void {
  usePage.setState(({ pageView, ownView = pageView }) => ({ pageView: lent, ownView }));
}

export function returnPageView(): void {
  usePage.setState(({ pageView, ownView = pageView }) => ({ pageView: ownView, ownView: undefined }));
}

/** Brings a pane's tab to the front and expands it. Focus adds a pane that it lacks, and Edit gives way to Studio. */
export function showPane(id: PaneId): void {
  usePage.setState(({ recentPanes }) => ({ recentPanes: [id, ...recentPanes.filter((other) => other !== id)] }));
}

export function setOutputsInSight(outputsInSight: string[] | undefined): void {
  usePage.setState({ outputsInSight });
}

/** Replaces the toast that is shown. Returns a function that dismisses the new one. */
export function showToast(toast: Toast): () => void {
  usePage.setState({ toast });
  return () => dismissToast(toast);
}

export function showError(error: unknown): void {
  showToast({ text: messageOf(error), isError: true });
}

/** Does nothing when another toast has taken its place. */
export function dismissToast(toast: Toast): void {
  if (usePage.getState().toast === toast) usePage.setState({ toast: undefined });
}

export function dismissError(): void {
  const { toast } = usePage.getState();
  if (toast?.isError) dismissToast(toast);
}

type DialogModule<Props> = Promise<{ default: ComponentType<Props & DialogProps> }>;

/** Takes the `import()` of a dialog's module, so that no dialog is in the first download. */
export function showDialog(loading: DialogModule<unknown>): Promise<void> {
  return showDialogWith(loading, {});
}

/** Shows a dialog that takes props of its own. */
export async function showDialogWith<Props extends object>(loading: DialogModule<Props>, props: Props): Promise<void> {
  const Component = (await loading).default as ComponentType<DialogProps>;
  usePage.setState({ dialog: { Component, props } });
}

/** Does nothing when another dialog has taken its place. */
export function closeDialog(dialog: OpenDialog): void {
  if (usePage.getState().dialog === dialog) usePage.setState({ dialog: undefined });
}
