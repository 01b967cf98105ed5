import { messages } from '../../../shared/messages';
import { showToast, withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';

export async function restoreBackup(name: string | null): Promise<void> {
  const aside = await withStatus(messages.library.working, call('backup.restore', { name }));
  showToast({ text: messages.backups.setAside(aside), lingers: true });
}
