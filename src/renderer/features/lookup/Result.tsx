import { Share } from 'lucide';
import type { KeyboardEvent, MouseEvent } from 'react';
import type { Responder } from '../../../shared/actions/chain';
import { shareMenu, type ShareSubject } from '../../../shared/menu/note-menu';
import { messages } from '../../../shared/messages';
import type { MarkedText } from '../../../shared/query/snippet';
import { Marked } from '../../base/controls/Marked';
import { MenuButton } from '../../base/menus/MenuButton';
import { FoundIn } from '../results/FoundIn';

interface Props {
  title: MarkedText;
  snippet: MarkedText;
  address?: string;
  attachment?: { name: string };
  share: { subject: ShareSubject; responder: Responder };
  onOpen: () => void;
  onMenu: (target: { row: HTMLElement; event: globalThis.MouseEvent }) => void;
}

const holdsSelection = (row: HTMLElement) =>
  getSelection()?.type === 'Range' && getSelection()?.containsNode(row, true);

/** Not a button element, since no browser lets the text in one be selected. */
export function Result({ title, snippet, address, attachment, share, onOpen, onMenu }: Props) {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const item = event.currentTarget.parentElement;
    const neighbour = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[
      event.key
    ];
    if (event.key === 'Enter' || event.key === ' ') onOpen();
    else if (neighbour) neighbour.querySelector<HTMLElement>('.result')?.focus();
    else return;
    event.preventDefault();
  };
  const onContextMenu = ({ currentTarget: row, nativeEvent: event }: MouseEvent<HTMLElement>) => {
    if (!holdsSelection(row)) onMenu({ row, event });
  };
  return (
    <li>
      <div
        className="result"
        role="button"
        tabIndex={0}
        onClick={({ currentTarget }) => holdsSelection(currentTarget) || onOpen()}
        onKeyDown={onKeyDown}
        onContextMenu={onContextMenu}
      >
        <strong className="one-line" dir="auto">
          <Marked {...title} />
        </strong>
        <span className="two-lines" dir="auto">
          <Marked {...snippet} />
        </span>
        {attachment && (
          <small>
            <FoundIn name={attachment.name} />
          </small>
        )}
        {address && <small className="one-line">{address}</small>}
      </div>
      <MenuButton
        icon={Share}
        label={messages.menus.share}
        build={() => shareMenu(share.subject).items}
        responders={[share.responder]}
      />
    </li>
  );
}
