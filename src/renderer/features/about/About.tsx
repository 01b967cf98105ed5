import { Button, Dialog, Heading } from 'react-aria-components';
import icon from '../../../../assets/icon.svg';
import type { Responder } from '../../../shared/actions/chain';
import { messages } from '../../../shared/messages';
import { showDialog } from '../../base/dialogs/dialogs';
import { call } from '../../base/host/host';

export async function showAbout(): Promise<void> {
  const [{ version }, notice] = await Promise.all([call('host.describe', {}), call('dictionary.notice', {})]);
  await showDialog((close) => (
    <Dialog className="dialog about">
      <img src={icon} alt="" />
      <Heading slot="title">{messages.appName}</Heading>
      <p>{messages.about.version(version)}</p>
      <p>{messages.about.summary}</p>
      <p>{messages.about.wordnet}</p>
      <blockquote tabIndex={0}>{notice}</blockquote>
      <footer>
        <Button className="button primary" autoFocus onPress={() => close()}>
          {messages.common.close}
        </Button>
      </footer>
    </Dialog>
  ));
}

export const aboutResponder: Responder = { 'app.about': () => ({ run: showAbout }) };
