// The parts of the window that load after the note has been drawn. They bring React Aria with them.
import type { ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { DialogStack } from '../base/dialogs/dialogs';
import { CompletionList } from '../base/menus/CompletionList';
import { MenuPopover } from '../base/menus/MenuPopover';
import { Recovery } from '../features/backups/Recovery';
import { EditorToolbar } from '../features/editor/EditorToolbar';
import { FindBar } from '../features/find/FindBar';
import { ChosenNotes } from '../features/library/ChosenNotes';
import { ListPane } from '../features/library/ListPane';
import { Sidebar } from '../features/library/Sidebar';
import { LookupPanel } from '../features/lookup/LookupPanel';
import { LookupWindow } from '../features/lookup/LookupWindow';
import { OutlinePanel } from '../features/outline/OutlinePanel';
import { QuickNoteFooter } from '../features/quick-note/QuickNoteFooter';
import { SearchField } from '../features/search/SearchField';
import { SelectionBar } from '../features/selection/SelectionBar';
import { ToastStack } from '../features/toasts/ToastStack';
import { EditBar } from '../features/touch/EditBar';
import { FormatBar } from '../features/touch/FormatBar';
import { interfaceLocale } from './language';
import { type Parts, useStart } from './start-state';

/** React Aria takes its language and direction from a provider, which cannot be put around the note later. */
function localized(Part: () => ReactNode) {
  return function Localized() {
    return (
      <I18nProvider locale={interfaceLocale()}>
        <Part />
      </I18nProvider>
    );
  };
}

function Floating() {
  return (
    <>
      <LookupPanel />
      <SelectionBar />
      <CompletionList />
    </>
  );
}

function Overlays() {
  const { error, isDamaged } = useStart();
  return (
    <>
      {error && isDamaged && <Recovery reason={error} />}
      <DialogStack />
      <MenuPopover />
      <EditBar />
      <ToastStack />
    </>
  );
}

export const parts: Parts = {
  Sidebar: localized(Sidebar),
  ListPane: localized(() => <ListPane searchField={<SearchField />} />),
  ChosenNotes,
  EditorToolbar: localized(EditorToolbar),
  FindBar: localized(FindBar),
  OutlinePanel: localized(OutlinePanel),
  FormatBar: localized(FormatBar),
  QuickNoteFooter: localized(QuickNoteFooter),
  LookupWindow: localized(LookupWindow),
  Floating: localized(Floating),
  Overlays: localized(Overlays),
};
