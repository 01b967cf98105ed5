import { messages } from '../../../shared/messages';
import { confirm } from '../../base/dialogs/dialogs';
import { platform } from '../../base/host/host';
import { updateSettings } from '../../base/settings/settings';

/** macOS has its own checker. Elsewhere, Chromium may download a dictionary, so the user is asked first. */
export async function setSpellcheck(isOn: boolean): Promise<void> {
  const { spellingTitle: title, spellingDetail: detail, spellingConfirm } = messages.privacy;
  const isAgreed =
    !isOn || platform === 'mac' || (await confirm({ title, detail, confirm: spellingConfirm }));
  if (isAgreed) updateSettings({ spellcheck: isOn });
}
