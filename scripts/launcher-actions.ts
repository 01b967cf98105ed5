// The part of electron-builder.yml that is worked out. electron-builder loads TypeScript by itself.
import { desktopActions } from '../src/main/desktop/outside/desktop-entry';

function launcher(program: string) {
  const actions = desktopActions({ program, args: [] });
  // electron-builder writes the actions' groups, but not the key that lists them.
  return { desktop: { entry: { Actions: `${Object.keys(actions).join(';')};` }, desktopActions: actions } };
}

export default { deb: launcher('/opt/Gloss/gloss'), appImage: launcher('AppRun') };
