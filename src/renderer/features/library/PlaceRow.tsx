import { ChevronDown } from 'lucide';
import type { CSSProperties, KeyboardEvent, MouseEvent } from 'react';
import { formatNumber } from '../../../shared/locale/formats';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { showPane } from '../../base/layout/layout';
import { showContextMenu } from '../../base/menus/context-menu';
import { readingDirection } from '../../base/touch/drag';
import { type Place, setCollapsed } from './places';
import { dropTarget } from './row-drag';

function Twisty({ tag }: Required<Pick<Place, 'tag'>>) {
  const toggle = (event: MouseEvent) => {
    event.stopPropagation();
    setCollapsed(tag.key, !tag.isCollapsed);
  };
  return (
    <i className="twisty" data-collapsed={tag.isCollapsed || undefined} onClick={toggle}>
      <Icon shape={ChevronDown} label={tag.isCollapsed ? messages.tags.collapsed : undefined} />
    </i>
  );
}

interface Props {
  place: Place;
  /** From the top of the sidebar, where a heading counts as one. */
  line: number;
  position: { 'aria-posinset': number; 'aria-setsize': number };
  isCurrent: boolean;
  hasCursor: boolean;
  onFocus: () => void;
}

export function PlaceRow({ place, line, position, isCurrent, hasCursor, onFocus }: Props) {
  const { title, icon, count, scope, menu, tag } = place;
  const choose = () => {
    place.show();
    showPane('list');
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (event.key === 'Enter' || event.key === ' ') choose();
    else if (step && tag?.hasChildren) setCollapsed(tag.key, step !== readingDirection());
    else return;
    event.preventDefault();
  };
  return (
    <div
      className="place"
      role="option"
      aria-selected={isCurrent}
      {...position}
      tabIndex={hasCursor ? 0 : -1}
      style={{ '--depth': tag?.depth, '--index': line } as CSSProperties}
      data-selected={isCurrent || undefined}
      data-tag={tag?.label}
      onFocus={onFocus}
      onClick={choose}
      onKeyDown={onKeyDown}
      onContextMenu={({ currentTarget: row, nativeEvent: event }) =>
        menu && showContextMenu(menu, undefined, { row, event })
      }
      {...(scope && dropTarget(scope))}
    >
      {tag?.hasChildren ? <Twisty tag={tag} /> : <Icon shape={icon} />}
      <bdi className="one-line" title={title}>
        {tag?.name ?? title}
      </bdi>
      <small>{count ? formatNumber(count) : ''}</small>
    </div>
  );
}
