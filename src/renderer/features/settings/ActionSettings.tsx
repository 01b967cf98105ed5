import { ChevronDown, ChevronUp, GripVertical, PencilLine } from 'lucide';
import { Button, GridList, GridListItem, useDragAndDrop } from 'react-aria-components';
import { actions } from '../../../shared/actions/catalogue';
import { selectionActions, type Arrangeable } from '../../../shared/actions/preferences';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { Switch } from '../../base/controls/Switch';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { editCustomAction } from './CustomActionDialog';
import { ShortcutButton } from './ShortcutSettings';

const text = messages.settings;

/** Puts an action before or after another. */
function move(key: string, neighbour: string | undefined, side: string): void {
  const order = selectionActions(useSettings.getState()).flatMap((entry) =>
    entry.key === key ? [] : [entry.key],
  );
  if (neighbour === undefined || neighbour === key) return;
  order.splice(order.indexOf(neighbour) + (side === 'after' ? 1 : 0), 0, key);
  updateSettings({ actionOrder: order });
}

function ActionRow({ entry, above, below }: { entry: Arrangeable; above?: string; below?: string }) {
  const { hiddenActions, customActions } = useSettings();
  const { key, title, command } = entry;
  const custom = customActions.find(({ id }) => id === command.argument);
  const show = (isShown: boolean) =>
    updateSettings({
      hiddenActions: isShown ? hiddenActions.filter((other) => other !== key) : [...hiddenActions, key],
    });
  return (
    <>
      <Button slot="drag" className="grip">
        <Icon shape={GripVertical} />
      </Button>
      <Icon shape={actions[command.id].icon} />
      <span className="one-line">{title}</span>
      <span className="row-tools">
        {custom && (
          <IconButton
            icon={PencilLine}
            label={text.edit(title)}
            onPress={() => void editCustomAction(custom)}
          />
        )}
        <IconButton icon={ChevronUp} label={text.moveUp(title)} onPress={() => move(key, above, 'before')} />
        <IconButton
          icon={ChevronDown}
          label={text.moveDown(title)}
          onPress={() => move(key, below, 'after')}
        />
      </span>
      <ShortcutButton entry={entry} />
      <Switch isBare label={text.show(title)} isOn={!hiddenActions.includes(key)} onChange={show} />
    </>
  );
}

export function ActionSettings() {
  const settings = useSettings();
  const entries = selectionActions(settings);
  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ 'application/x-gloss-action': String(key) })),
    onReorder: ({ keys: [key], target }) => move(String(key), String(target.key), target.dropPosition),
  });
  return (
    <>
      <Switch
        label={text.selectionSearch}
        hint={text.selectionSearchHint}
        isOn={settings.selectionSearch}
        onChange={(selectionSearch) => updateSettings({ selectionSearch })}
      />
      <h3>{text.actions}</h3>
      <p>{text.actionsHint}</p>
      <div className="settings-buttons">
        <Button className="button" onPress={() => void editCustomAction()}>
          {messages.customActions.add}
        </Button>
        <Button className="button" onPress={() => updateSettings({ actionOrder: [], hiddenActions: [] })}>
          {text.resetActions}
        </Button>
      </div>
      <GridList
        aria-label={text.actions}
        dragAndDropHooks={dragAndDropHooks}
        keyboardNavigationBehavior="tab"
      >
        {entries.map((entry, index) => (
          <GridListItem key={entry.key} id={entry.key} className="settings-row" textValue={entry.title}>
            <ActionRow entry={entry} above={entries[index - 1]?.key} below={entries[index + 1]?.key} />
          </GridListItem>
        ))}
      </GridList>
    </>
  );
}
