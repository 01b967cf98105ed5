import { flip, offset } from '@floating-ui/dom';
import { CaseSensitive, ChevronLeft, Ellipsis } from 'lucide';
import { memo, type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Button, Group, Toolbar } from 'react-aria-components';
import { commandKey } from '../../../shared/actions/chain';
import type { ActionItem } from '../../../shared/menu/model';
import { overflowMenu } from '../../../shared/menu/selection-menu';
import { messages } from '../../../shared/messages';
import { useFromChain } from '../../base/actions/hooks';
import { prepare, send, setOwner } from '../../base/actions/responders';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { type Anchoring, roomFor, stayInPane, useAnchored } from '../../base/controls/use-anchored';
import { isPointerCoarse } from '../../base/layout/appearance';
import { MenuButton } from '../../base/menus/MenuButton';
import { useOpenMenu } from '../../base/menus/open-menu';
import { barContents, narrowings } from './bar-layout';
import { insightsOf } from './insights';
import { type BarTarget, dismissBar, useBarTarget } from './tracker';

const text = messages.selection;

const anchoring: Anchoring = {
  placement: 'top',
  hidesWithAnchor: true,
  middleware: [
    // A touch selection's handles hang below it.
    offset(({ placement }) => (isPointerCoarse() ? (placement === 'bottom' ? 36 : 16) : 8)),
    flip((state) => ({ padding: 4, crossAxis: false, boundary: roomFor(state) })),
    stayInPane(8),
  ],
};

/** The first of some layouts that does not overflow. They are tried in turn before anything is painted. */
function useFitting<Layout>(
  ref: RefObject<HTMLElement | null>,
  layouts: Layout[],
  resetKey: unknown,
): Layout {
  const [tried, setTried] = useState({ resetKey, index: 0 });
  const index = tried.resetKey === resetKey ? tried.index : 0;
  useLayoutEffect(() => {
    const { scrollWidth = 0, clientWidth = 0 } = ref.current ?? {};
    if (scrollWidth > clientWidth && index < layouts.length - 1) setTried({ resetKey, index: index + 1 });
  }, [ref, index, layouts.length, resetKey]);
  return layouts[index] as Layout;
}

const Bar = memo(function Bar({ source, selected }: BarTarget) {
  const ref = useRef<HTMLDivElement>(null);
  const [isFormatting, setIsFormatting] = useState(false);
  const contents = useFromChain(() => barContents(source.element));
  const { leading, clipboard } = useFitting(ref, narrowings(contents), contents);
  const { wasCut } = insightsOf(selected).lookup;
  useAnchored(ref, selected.anchor, anchoring);
  useLayoutEffect(() => {
    if (ref.current) setOwner(ref.current, source.element);
  }, [source]);

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || useOpenMenu.getState().menu) return;
      event.stopPropagation();
      source.focus();
      dismissBar();
    };
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, [source]);

  const leave = () => {
    source.focus();
    dismissBar();
  };
  const choose = ({ command }: ActionItem) => {
    leave();
    send(command, source.element);
  };
  const labelled = (item: ActionItem) => (
    <Button
      key={commandKey(item.command)}
      className="bar-button"
      preventFocusOnPress
      onPressStart={() => prepare(item.command, source.element)}
      onPress={() => choose(item)}
    >
      {item.icon && <Icon shape={item.icon} />}
      <span className="one-line">{item.title}</span>
    </Button>
  );
  const icons = (items: ActionItem[], onPress: (item: ActionItem) => void) =>
    items.map((item) => (
      <IconButton
        key={item.command.id}
        icon={item.icon ?? []}
        label={item.title}
        shortcut={item.shortcut}
        isOn={item.state && (item.state === 'mixed' ? 'mixed' : item.state === 'on')}
        onPress={() => onPress(item)}
      />
    ));
  const format = ({ command }: ActionItem) => void send(command, source.element);
  const showFormatting = (isShown: boolean) => {
    const hadFocus = ref.current?.contains(document.activeElement);
    // The pressed button is about to go, and the focus must not be lost with it.
    if (hadFocus) source.focus();
    setIsFormatting(isShown);
    if (hadFocus) send({ id: 'selection.focusBar' }, source.element);
  };
  const shown = [...leading, ...clipboard].map(({ command }) => commandKey(command));

  return (
    <Toolbar ref={ref} className="selection-bar floating" aria-label={text.bar}>
      {isFormatting ? (
        <>
          <Group>
            <IconButton
              icon={ChevronLeft}
              label={messages.common.back}
              onPress={() => showFormatting(false)}
            />
          </Group>
          <Group>{icons(contents.textStyles, format)}</Group>
          <Group>{icons(contents.blockStyles, format)}</Group>
        </>
      ) : (
        <>
          <Group>
            {wasCut && <small title={text.cutNotice}>{text.cutBadge}</small>}
            {leading.map(labelled)}
          </Group>
          <Group>{icons(clipboard, choose)}</Group>
          <Group>
            {contents.textStyles.length > 0 && (
              <IconButton icon={CaseSensitive} label={text.formatting} onPress={() => showFormatting(true)} />
            )}
            <MenuButton
              icon={Ellipsis}
              label={messages.menus.more}
              from={source.element}
              build={(context) => overflowMenu(context, { shown, wasCut })}
              onChoose={leave}
            />
          </Group>
        </>
      )}
    </Toolbar>
  );
});

export function SelectionBar() {
  const { target, isPreparing, focusRequests } = useBarTarget();
  useEffect(() => {
    if (focusRequests > 0) document.querySelector<HTMLElement>('.selection-bar button')?.focus();
  }, [focusRequests]);
  return <div className={isPreparing ? 'preparing' : undefined}>{target && <Bar {...target} />}</div>;
}
