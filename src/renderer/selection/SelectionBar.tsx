import './selection.css';
import { flip, offset, shift } from '@floating-ui/dom';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { Button, Group, Toolbar } from 'react-aria-components';
import type { ActionItem, MenuItem } from '../../shared/menu/model';
import { resolveMenu } from '../../shared/menu/resolve';
import { selectionMenu } from '../../shared/menu/selection-menu';
import { messages } from '../../shared/messages';
import { useFromChain } from '../actions/hooks';
import { ask, send, setOwner } from '../actions/responders';
import { Icon } from '../controls/Icon';
import { IconButton } from '../controls/IconButton';
import { isPointerCoarse } from '../window/appearance';
import { dismissBar, useBarTarget, type BarTarget } from './tracker';
import { useAnchored, type Anchoring } from './use-anchored';

const anchoring: Anchoring = {
  placement: 'top',
  hidesWithAnchor: true,
  middleware: [
    // A touch selection's handles hang below it.
    offset(({ placement }) => (isPointerCoarse() ? (placement === 'bottom' ? 36 : 16) : 8)),
    flip({ padding: 8, crossAxis: false }),
    shift({ padding: 8, crossAxis: true }),
  ],
};

function Bar({ source, selected }: BarTarget) {
  const ref = useRef<HTMLDivElement>(null);
  const items = useFromChain(() =>
    resolveMenu(selectionMenu(), (command) => ask(command, source.element), 'hide'),
  );
  useAnchored(ref, selected.anchor, anchoring);
  useLayoutEffect(() => {
    if (ref.current) setOwner(ref.current, source.element);
  }, [source]);

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      source.focus();
      dismissBar();
    };
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, [source]);

  const choose = ({ command }: ActionItem) => {
    source.focus();
    dismissBar();
    send(command, source.element);
  };
  const draw = (item: MenuItem, index: number) => {
    if (item.type === 'section') return <Group key={index}>{item.items.map(draw)}</Group>;
    if (item.type !== 'action' || !item.icon) return null;
    const { command, icon, title, shortcut } = item;
    if (command.id.startsWith('edit.')) {
      return (
        <IconButton
          key={command.id}
          icon={icon}
          label={title}
          shortcut={shortcut}
          onPress={() => choose(item)}
        />
      );
    }
    return (
      <Button key={command.id} className="bar-button" preventFocusOnPress onPress={() => choose(item)}>
        <Icon shape={icon} />
        {title}
      </Button>
    );
  };
  return (
    <Toolbar ref={ref} className="selection-bar floating" aria-label={messages.selection.bar}>
      {items.map(draw)}
    </Toolbar>
  );
}

export function SelectionBar() {
  const { target, focusRequests } = useBarTarget();
  useEffect(() => {
    if (focusRequests > 0) document.querySelector<HTMLElement>('.selection-bar button')?.focus();
  }, [focusRequests]);
  return target && <Bar {...target} />;
}
