import { Plugin } from 'prosemirror-state';

/** A task's box is drawn before its item, so a press on the item that is outside its own width is a press on the box. */
export const taskBoxes = new Plugin({
  props: {
    handleDOMEvents: {
      mousedown(view, event) {
        const target = event.target instanceof Element && event.target.closest('li');
        if (!view.editable || event.button !== 0 || !target || !target.matches('[data-checked]'))
          return false;
        const { left, right } = target.getBoundingClientRect();
        if (event.clientX >= left && event.clientX <= right) return false;
        event.preventDefault();
        const checked = target.getAttribute('data-checked') !== 'true';
        view.dispatch(view.state.tr.setNodeAttribute(view.posAtDOM(target, 0) - 1, 'checked', checked));
        return true;
      },
    },
  },
});
