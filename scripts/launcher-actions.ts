// The part of electron-builder.yml that is worked out. electron-builder loads TypeScript by itself.
import { desktopActions } from '../src/main/desktop/outside/desktop-entry';
import { translation as ar } from '../src/shared/messages/ar';
import { translation as de } from '../src/shared/messages/de';
import { translation as ja } from '../src/shared/messages/ja';

function launcher(program: string) {
  const actions = desktopActions({ program, args: [] }, { ar, de, ja });
  // electron-builder writes the actions' groups, but not the key that lists them.
  return { desktop: { entry: { Actions: `${Object.keys(actions).join(';')};` }, desktopActions: actions } };
}

export default { deb: launcher('/opt/Gloss/gloss'), appImage: launcher('AppRun') };
