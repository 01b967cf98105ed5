import { Check, ChevronRight, CircleAlert, LoaderCircle, Minus, type IconNode } from 'lucide';
import type { ComponentProps, KeyboardEvent, ReactNode } from 'react';
import {
  Header,
  Keyboard,
  Menu,
  MenuItem,
  MenuSection,
  Popover,
  Separator,
  SubmenuTrigger,
  Text,
} from 'react-aria-components';
import { commandKey, type CheckState, type Command } from '../../../shared/actions/chain';
import { formatShortcut } from '../../../shared/actions/shortcut';
import type * as model from '../../../shared/menu/model';
import { runsOf } from '../../../shared/menu/resolve';
import { Icon } from '../controls/Icon';
import { platform } from '../host/host';
import { useLayout } from '../layout/layout';

export type Choose = (command: Command, options?: { keepsOpen?: boolean }) => void;

type Control = model.ActionItem | model.Toggle;

const checkedAs = { on: true, off: false, mixed: 'mixed' } as const;
const stateIcons: Partial<Record<CheckState, IconNode>> = { on: Check, mixed: Minus };

/** Rows without an icon keep its room, so that all titles line up. */
const iconColumn = (icon: IconNode | undefined) => (icon ? <Icon shape={icon} /> : <span className="icon" />);

/** A row's id is its command, so it keeps its highlight when the menu is built again. Its subtitle and keys only describe it. */
function controlProps(item: Control, choose: Choose, extra?: ComponentProps<'div'>) {
  const { command, state, title } = item;
  const checkable = state && { role: 'menuitemcheckbox', 'aria-checked': checkedAs[state] };
  return {
    id: commandKey(command),
    textValue: title,
    isDisabled: item.disabled,
    onAction: () => choose(command, { keepsOpen: item.type === 'toggle' || item.keepsOpen }),
    render: (props: object) => <div {...props} aria-labelledby={undefined} {...checkable} {...extra} />,
  };
}

function controlRow(item: Control, choose: Choose) {
  const { title, subtitle, icon, shortcut, state } = item;
  const mark = state && stateIcons[state];
  const className = item.type === 'action' && item.destructive ? 'menu-row destructive' : 'menu-row';
  return (
    <MenuItem key={commandKey(item.command)} className={className} {...controlProps(item, choose)}>
      {iconColumn(icon)}
      <span className="menu-text">
        <Text slot="label" className="one-line" dir="auto">
          {title}
        </Text>
        {subtitle && (
          <Text slot="description" className="one-line" dir="auto" aria-hidden>
            {subtitle}
          </Text>
        )}
      </span>
      {item.type === 'toggle' ? (
        <span className="switch-track" data-on={state === 'on' || undefined} />
      ) : (
        <>
          {shortcut && <Keyboard aria-hidden>{formatShortcut(shortcut, platform)}</Keyboard>}
          {mark && <Icon shape={mark} />}
        </>
      )}
    </MenuItem>
  );
}

function moveAlongRow(event: KeyboardEvent): void {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  const button = event.target as HTMLElement;
  if (!step) return;
  const buttons = [...(button.parentElement?.querySelectorAll<HTMLElement>('[tabindex]') ?? [])];
  buttons[buttons.indexOf(button) + (document.dir === 'rtl' ? -step : step)]?.focus();
}

function iconButton(item: model.ActionItem, choose: Choose) {
  const extra = { title: item.title, onKeyDownCapture: moveAlongRow, 'aria-disabled': item.disabled };
  return (
    <MenuItem
      key={commandKey(item.command)}
      className="menu-button"
      aria-label={item.title}
      {...controlProps(item, choose, extra)}
      // One that keeps the menu open may become disabled by its own press, and must not drop the focus then.
      isDisabled={item.disabled && !item.keepsOpen}
    >
      {iconColumn(item.icon)}
    </MenuItem>
  );
}

function stepperRow({ title, icon, value, decrease, increase }: model.Stepper, choose: Choose) {
  return (
    <MenuSection key={title} id={title} className="menu-stepper">
      <Header>
        {iconColumn(icon)}
        <span className="menu-text">{title}</span> <span className="stepper-value">{value}</span>
      </Header>
      {iconButton(decrease, choose)}
      {iconButton(increase, choose)}
    </MenuSection>
  );
}

function submenuRow({ title, icon, destructive, items }: model.Submenu, choose: Choose) {
  // A narrow window has no room beside the menu, so the submenu lies over it.
  const isNarrow = useLayout.getState().panes === 1;
  return (
    <SubmenuTrigger key={title} delay={120}>
      <MenuItem id={title} className={destructive ? 'menu-row destructive' : 'menu-row'} textValue={title}>
        {iconColumn(icon)}
        <span className="menu-text">{title}</span>
        <Icon shape={ChevronRight} />
      </MenuItem>
      <Popover
        className="menu floating"
        containerPadding={8}
        {...(isNarrow ? { placement: 'bottom end', offset: 0 } : { offset: 2, crossOffset: -4 })}
      >
        <Menu shouldCloseOnSelect={false}>{menuRows(items, choose)}</Menu>
      </Popover>
    </SubmenuTrigger>
  );
}

function row(item: model.MenuItem, choose: Choose): ReactNode {
  switch (item.type) {
    case 'action':
    case 'toggle':
      return controlRow(item, choose);
    case 'stepper':
      return stepperRow(item, choose);
    case 'submenu':
      return submenuRow(item, choose);
    case 'controls':
      return (
        <MenuSection key={item.title} id={item.title} className="menu-controls" aria-label={item.title}>
          {item.items.map((control) => iconButton(control, choose))}
        </MenuSection>
      );
    case 'text':
      return (
        <MenuItem
          key={item.text}
          className="menu-row menu-note"
          data-tone={item.tone}
          textValue=" "
          isDisabled
        >
          {item.tone && <Icon shape={item.tone === 'error' ? CircleAlert : LoaderCircle} />}
          <span role={item.tone === 'error' ? 'alert' : 'status'}>{item.text}</span>
        </MenuItem>
      );
    default:
      return null;
  }
}

/** The menu model as the children of a React Aria menu. */
export function menuRows(items: model.MenuItem[], choose: Choose): ReactNode[] {
  return runsOf(items).flatMap((run, index) => {
    const rows = run.items.map((item) => row(item, choose));
    const titled = (
      <MenuSection key={run.title} className="menu-section">
        <Header>{run.title}</Header>
        {rows}
      </MenuSection>
    );
    return [
      index > 0 && <Separator key={index} className="menu-divider" />,
      ...(run.title ? [titled] : rows),
    ];
  });
}
