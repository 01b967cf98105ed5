import { Plugin } from 'prosemirror-state';
import { send } from '../../base/actions/responders';
import { platform } from '../../base/host/host';

/** A plain click puts the caret in a link, so that it can be edited. With Ctrl or Command, it opens. */
export const linkClicks = new Plugin({
  props: {
    // Otherwise ProseMirror takes this click as selecting the paragraph.
    handleClick: (_view, _position, event) => isOpeningClick(event) && linkAt(event) !== undefined,
    handleDOMEvents: {
      click(view, event) {
        const href = linkAt(event);
        if (href === undefined) return false;
        event.preventDefault();
        return (
          (isOpeningClick(event) || !view.editable) && send({ id: 'link.open', argument: href }, view.dom)
        );
      },
    },
  },
});

function isOpeningClick(event: MouseEvent): boolean {
  return platform === 'mac' ? event.metaKey : event.ctrlKey;
}

function linkAt({ target }: Event): string | undefined {
  const link = target instanceof Element ? target.closest('a') : null;
  return link?.getAttribute('href') ?? link?.getAttribute('data-href') ?? undefined;
}
