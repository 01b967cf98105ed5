import { X } from 'lucide';
import { Dialog, Heading, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { IconButton } from '../../base/controls/IconButton';
import { showDialog } from '../../base/dialogs/dialogs';
import { isDesktop } from '../../base/host/host';
import { ActionSettings } from './ActionSettings';
import { DesktopSettings } from './DesktopSettings';
import { GeneralSettings } from './GeneralSettings';
import { LookupSettings } from './LookupSettings';
import { ShortcutSettings } from './ShortcutSettings';
import { StorageSettings } from './StorageSettings';

const text = messages.settings;
const pages = {
  general: GeneralSettings,
  actions: ActionSettings,
  lookups: LookupSettings,
  shortcuts: ShortcutSettings,
  ...(isDesktop && { desktop: DesktopSettings }),
  storage: StorageSettings,
};
const names = Object.keys(pages) as (keyof typeof pages)[];

export async function showSettings(firstPage: string | undefined): Promise<void> {
  await showDialog((close) => (
    <Dialog className="settings">
      <div className="dialog-title">
        <Heading slot="title">{text.title}</Heading>
        <IconButton icon={X} label={messages.common.close} onPress={() => close()} />
      </div>
      <Tabs className="settings-tabs" defaultSelectedKey={names.find((name) => name === firstPage)}>
        <TabList className="segments" aria-label={text.title}>
          {names.map((name) => (
            <Tab key={name} id={name}>
              {text.tabs[name]}
            </Tab>
          ))}
        </TabList>
        {Object.entries(pages).map(([name, Page]) => (
          <TabPanel key={name} id={name} className="settings-page">
            <Page />
          </TabPanel>
        ))}
      </Tabs>
    </Dialog>
  ));
}
