import { messages } from '../../../shared/messages';
import { personalKindIn } from '../../../shared/selection/personal';
import { destinationOf, isWebAddress } from '../../../shared/web/template';
import { confirm } from '../../base/dialogs/dialogs';
import { call } from '../../base/host/host';

/** Whether some of the user's text may go to an address. If it looks personal, they are shown both, and asked. */
export async function maySend(text: string, url: string): Promise<boolean> {
  const kind = personalKindIn(text);
  if (!kind) return true;
  const { privacy } = messages;
  const title = privacy.title(
    isWebAddress(url) ? destinationOf(url) : messages.links.appFor(destinationOf(url)),
  );
  return confirm({ title, detail: privacy.detail(kind), quote: text, confirm: privacy.confirm });
}

/** Opens an address that was built from the user's text. */
export async function sendOut(text: string, url: string): Promise<void> {
  if (await maySend(text, url)) await call('shell.open', { url });
}
