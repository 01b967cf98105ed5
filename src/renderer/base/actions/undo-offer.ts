import type { Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { dismissToast, showToast, type Toast, useToasts } from '../feedback/toasts';
import { chainChanged } from './responders';

let latest: Toast | undefined;

/** Says what was done, and for as long as that shows, lets its button or Undo take it back. */
export function offerUndo(text: string, run: () => unknown): void {
  showToast((latest = { text, action: { title: messages.actions['edit.undo'], run } }));
}

/** Called after a newer edit, so that Undo takes back that edit and not the toast's action. */
export const withdrawUndo = () => void (latest = undefined);

export const undoResponder: Responder = {
  'edit.undo': () => {
    const toast = useToasts.getState().toasts.find((shown) => shown === latest);
    return (
      toast && {
        run() {
          dismissToast(toast);
          return toast.action?.run();
        },
      }
    );
  },
};

export function followUndoOffer(): void {
  useToasts.subscribe(chainChanged);
}
