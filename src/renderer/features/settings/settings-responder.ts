import type { Handler, Responder } from '../../../shared/actions/chain';
import { defaultSettings, textSizes } from '../../../shared/settings/settings';
import { isDesktop } from '../../base/host/host';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { setSpellcheck } from './spellcheck';

function textSizeHandler(next: (index: number) => number | undefined): Handler {
  return () => {
    const current = useSettings.getState().textSize;
    const textSize = next(textSizes.indexOf(current));
    return textSize && textSize !== current ? { run: () => updateSettings({ textSize }) } : 'disabled';
  };
}

export const settingsResponder: Responder = {
  'view.textSmaller': textSizeHandler((index) => textSizes[index - 1]),
  'view.textLarger': textSizeHandler((index) => textSizes[index + 1]),
  'view.textActualSize': textSizeHandler(() => defaultSettings.textSize),
  'view.outline': () => {
    const { showsOutline } = useSettings.getState();
    return { state: showsOutline ? 'on' : 'off', run: () => updateSettings({ showsOutline: !showsOutline }) };
  },
  'edit.spellcheck': () => {
    const { spellcheck } = useSettings.getState();
    return isDesktop ? { state: spellcheck ? 'on' : 'off', run: () => setSpellcheck(!spellcheck) } : 'hidden';
  },
};

export const openSettingsResponder: Responder = {
  'app.settings': (page) => ({ run: async () => (await import('./SettingsDialog')).showSettings(page) }),
};
