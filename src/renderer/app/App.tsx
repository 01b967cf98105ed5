import { useEffect, useLayoutEffect } from 'react';
import { messages } from '../../shared/messages';
import { Boundary } from '../base/controls/Boundary';
import { PaneDivider } from '../base/controls/PaneDivider';
import { Failure } from '../base/controls/Placeholder';
import { windowView } from '../base/host/view';
import { toggleSidebar } from '../base/layout/layout';
import { EditorPane, QuickNotePane } from './EditorPane';
import { loadRestAfterPaint, takeWaitingActions } from './load-rest';
import { openNotebook } from './start';
import { type Parts, useStart } from './start-state';

/** The note is drawn first, beside empty panes, since that is where typing goes. */
function Library({ parts }: { parts?: Parts }) {
  return (
    <>
      {parts ? <parts.Sidebar /> : <div className="sidebar" />}
      <PaneDivider pane="sidebar" />
      <div className="sidebar-scrim" onClick={toggleSidebar} />
      {parts ? <parts.ListPane /> : <div className="list-pane" />}
      <PaneDivider pane="list" />
      <EditorPane parts={parts} />
    </>
  );
}

const Content = {
  library: Library,
  note: EditorPane,
  quick: QuickNotePane,
  lookup: ({ parts }: { parts?: Parts }) => parts && <parts.LookupWindow />,
  paper: () => null,
}[windowView];

function Panes({ parts }: { parts?: Parts }) {
  useLayoutEffect(() => {
    if (!parts) loadRestAfterPaint();
  }, [parts]);
  useEffect(() => {
    if (parts) takeWaitingActions();
  }, [parts]);
  return (
    <>
      <Content parts={parts} />
      {parts && <parts.Floating />}
    </>
  );
}

export function App() {
  const { host, error, isDamaged, parts } = useStart();
  return (
    <>
      <Boundary>{host && <Panes parts={parts} />}</Boundary>
      {error && !isDamaged && (
        <Failure title={messages.common.cannotOpen} reason={error} onRetry={() => void openNotebook()} />
      )}
      {parts && <parts.Overlays />}
    </>
  );
}
