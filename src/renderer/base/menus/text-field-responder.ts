import type { Responder } from '../../../shared/actions/chain';
import { editCommand } from '../host/edit-command';
import { call } from '../host/host';
import { useOpenMenu } from './open-menu';

type TextField = HTMLInputElement | HTMLTextAreaElement;

function withField(run: (field: TextField) => unknown, { needsSelection = false } = {}) {
  return () => {
    const field = useOpenMenu.getState().menu?.from ?? document.activeElement;
    if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return undefined;
    if (field.selectionStart === null) return undefined;
    return needsSelection && field.selectionStart === field.selectionEnd
      ? 'disabled'
      : { run: () => run(field) };
  };
}

/** Editing in whichever plain text field has the focus. */
export const textFieldResponder: Responder = {
  'edit.undo': withField(() => editCommand('undo')),
  'edit.redo': withField(() => editCommand('redo')),
  'edit.cut': withField(() => call('clipboard.perform', { operation: 'cut' }), { needsSelection: true }),
  'edit.copy': withField(() => call('clipboard.perform', { operation: 'copy' }), { needsSelection: true }),
  'edit.paste': withField(() => call('clipboard.perform', { operation: 'paste' })),
  'edit.selectAll': withField((field) => field.select()),
};
