import { useEffect, useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { messages } from '../../shared/messages';
import { CompletionList } from '../completion/CompletionList';
import { EditorPane } from '../editor/EditorPane';
import { Boundary } from '../feedback/Boundary';
import { Failure } from '../feedback/Placeholder';
import { ToastStack } from '../feedback/ToastStack';
import { DialogStack } from '../feedback/dialogs';
import { ListPane } from '../library/ListPane';
import { Sidebar } from '../library/Sidebar';
import { LookupPanel } from '../lookup/LookupPanel';
import { LookupWindow } from '../lookup/LookupWindow';
import { MenuPopover } from '../menus/MenuPopover';
import { QuickNote } from '../quick-note/QuickNote';
import { SelectionBar } from '../selection/SelectionBar';
import { EditBar } from '../touch/EditBar';
import { PaneDivider } from './PaneDivider';
import { Recovery } from './Recovery';
import { interfaceLocale } from './language';
import { toggleSidebar } from './layout';
import { openNotebook, takeWaitingAction, useStart } from './start';
import { isLibrary, windowView } from './view';
import './window.css';

/** The note is drawn first, beside empty panes, since that is where typing goes. */
function Library({ isWhole }: { isWhole: boolean }) {
  return (
    <>
      {isWhole ? <Sidebar /> : <div className="sidebar" />}
      <PaneDivider pane="sidebar" />
      <div className="sidebar-scrim" onClick={toggleSidebar} />
      {isWhole ? <ListPane /> : <div className="list-pane" />}
      <PaneDivider pane="list" />
      <EditorPane />
    </>
  );
}

const Content = {
  library: Library,
  note: EditorPane,
  quick: QuickNote,
  lookup: LookupWindow,
  paper: () => null,
}[windowView];

function Panes() {
  const [isWhole, setIsWhole] = useState(!isLibrary || document.hidden);
  useEffect(() => void requestAnimationFrame(() => setTimeout(() => setIsWhole(true))), []);
  useEffect(() => {
    if (isWhole) takeWaitingAction();
  }, [isWhole]);
  return (
    <>
      <Content isWhole={isWhole} />
      <LookupPanel />
      <SelectionBar />
      <CompletionList />
    </>
  );
}

export function App() {
  const { isReady, error, isDamaged } = useStart();
  return (
    <I18nProvider locale={interfaceLocale()}>
      <Boundary>{isReady && <Panes />}</Boundary>
      {error && isDamaged && <Recovery reason={error} />}
      {error && !isDamaged && (
        <Failure title={messages.common.cannotOpen} reason={error} onRetry={() => void openNotebook()} />
      )}
      <DialogStack />
      <MenuPopover />
      <EditBar />
      <ToastStack />
    </I18nProvider>
  );
}
