import { commandForLink, isGlossLink } from '../../../shared/actions/links';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';
import { openability, schemeOf } from '../../../shared/web/openable';
import { send } from '../../base/actions/responders';
import { confirm } from '../../base/dialogs/dialogs';
import { call } from '../../base/host/host';

/** Opens an address outside Gloss. One that would start another app is shown first. */
export async function openAddress(url: string): Promise<void> {
  if (isGlossLink(url)) return void send(commandForLink(url), document.body);
  const { links } = messages;
  const treatment = openability(url);
  if (treatment === 'never') throw new GlossError('unsupported', links.refused(clip(url, 100)));
  const detail = links.confirmDetail(schemeOf(url) ?? '');
  if (
    treatment === 'ask' &&
    !(await confirm({ title: links.confirmTitle, detail, quote: url, confirm: links.confirm }))
  ) {
    return;
  }
  await call('shell.open', { url });
}
