import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { listenForShortcuts } from './actions/shortcuts';
import { showError } from './feedback/toasts';
import { guardOpenMenus } from './menus/context-menu';
import { listenForTextMenus } from './selection/text-menu';
import { trackSelection } from './selection/tracker';
import { listenForEdgeSwipes } from './touch/edge-swipe';
import { listenForEditGestures } from './touch/edit-gestures';
import { App } from './window/App';
import { startWindow } from './window/start';
// Last, since they overrule the rest.
import './styles/forced-colours.css';
import './styles/print.css';

window.addEventListener('error', ({ error, message }) => {
  // This one only says that a change of size will be reported in the next frame.
  if (!message.startsWith('ResizeObserver loop')) showError(error ?? message);
});
window.addEventListener('unhandledrejection', (event) => showError(event.reason));

listenForShortcuts();
trackSelection();
guardOpenMenus();
listenForTextMenus();
listenForEditGestures();
listenForEdgeSwipes();
startWindow();
createRoot(document.getElementById('app') as HTMLElement).render(<App />);
