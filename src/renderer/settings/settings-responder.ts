import type { Handler, Responder } from '../../shared/actions/chain';
import { messages } from '../../shared/messages';
import { defaultSettings, textSizes } from '../../shared/settings/settings';
import { confirm } from '../feedback/dialogs';
import { isDesktop, platform } from '../host/host';
import { updateSettings, useSettings } from '../window/settings';

/** macOS has its own checker. Elsewhere, Chromium may download a dictionary, so the user is asked first. */
export async function setSpellcheck(isOn: boolean): Promise<void> {
  const { spellingTitle: title, spellingDetail: detail, spellingConfirm } = messages.privacy;
  const isAgreed =
    !isOn || platform === 'mac' || (await confirm({ title, detail, confirm: spellingConfirm }));
  if (isAgreed) updateSettings({ spellcheck: isOn });
}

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
