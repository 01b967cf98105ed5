import { create } from 'zustand';
import type { Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { chainChanged } from '../../base/actions/responders';
import { sendFromFront } from '../../base/menus/open-menu';

const CONFIRMATION_MS = 1_200;

export const editActions = ['edit.undo', 'edit.cut', 'edit.copy', 'edit.paste', 'edit.redo'] as const;
export type EditAction = (typeof editActions)[number];

export const useEditBar = create<{ isOpen: boolean; confirmation?: { id: EditAction; text: string } }>(
  () => ({ isOpen: false }),
);

let timer: number | undefined;

/** Sends a gesture's action into the chain, and says what came of it, since nothing was pressed. */
export function performEdit(id: EditAction): void {
  const text = messages.touch[sendFromFront({ id }) ? 'done' : 'notDone'][id];
  useEditBar.setState({ isOpen: false, confirmation: { id, text } });
  clearTimeout(timer);
  timer = window.setTimeout(() => useEditBar.setState({ confirmation: undefined }), CONFIRMATION_MS);
}

export const editBarResponder: Responder = {
  'edit.showBar': () => {
    const { isOpen } = useEditBar.getState();
    return {
      state: isOpen ? 'on' : 'off',
      run: () => useEditBar.setState({ isOpen: !isOpen, confirmation: undefined }),
    };
  },
};

export function followEditBar(): void {
  useEditBar.subscribe(chainChanged);
}
