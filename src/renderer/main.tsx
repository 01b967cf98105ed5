import './styles/theme.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { listenForShortcuts } from './actions/shortcuts';
import { showError } from './feedback/toasts';
import { trackSelection } from './selection/tracker';
import { App } from './window/App';
import { startWindow } from './window/start';

window.addEventListener('error', (event) => showError(event.error ?? event.message));
window.addEventListener('unhandledrejection', (event) => showError(event.reason));

listenForShortcuts();
trackSelection();
startWindow();
createRoot(document.getElementById('app') as HTMLElement).render(<App />);
