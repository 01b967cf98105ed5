import { Plugin } from 'prosemirror-state';
import { checkLimits } from '../../../shared/document/limits';
import { messageOf } from '../../../shared/errors';
import { showToast } from '../../base/feedback/toasts';

/** Refuses here and now what the notebook would refuse later. */
export const sizeLimits = new Plugin({
  filterTransaction(transaction) {
    // Another window's steps are in the notebook already.
    if (transaction.getMeta('rebased') !== undefined) return true;
    try {
      transaction.steps.forEach((step, index) =>
        checkLimits(transaction.docs[index + 1] ?? transaction.doc, step.getMap()),
      );
      return true;
    } catch (error) {
      showToast({ text: messageOf(error), isError: true });
      return false;
    }
  },
});
