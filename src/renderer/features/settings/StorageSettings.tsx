import { ArchiveRestore, DatabaseBackup } from 'lucide';
import { useCallback, useState } from 'react';
import { Button } from 'react-aria-components';
import type { Backup } from '../../../shared/api/backups';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { longDate } from '../../base/controls/dates';
import { fileSize } from '../../base/controls/file-size';
import { useLoaded } from '../../base/controls/use-loaded';
import { confirm } from '../../base/dialogs/dialogs';
import { call, isDesktop } from '../../base/host/host';
import { restoreBackup } from '../../notes/saving/restore';
import { saveAll } from '../../notes/saving/saving';
import { MirrorSettings } from './MirrorSettings';

const text = messages.backups;

async function askToRestore({ name, madeAt }: Backup): Promise<void> {
  const question = {
    title: text.confirmTitle,
    detail: text.confirmDetail(longDate(madeAt)),
    confirm: text.restore,
  };
  if (await confirm({ ...question, destructive: true })) await saveAll().then(() => restoreBackup(name));
}

export function StorageSettings() {
  const { value, error, retry } = useLoaded(useCallback(() => call('backup.list', {}), []));
  const [isBusy, setBusy] = useState(false);
  const backUp = async () => {
    setBusy(true);
    await saveAll();
    await call('backup.make', {}).finally(() => setBusy(false));
    retry();
  };
  return (
    <>
      <span>{text.location}</span>
      <p className="path">{error ?? value?.folder}</p>
      {isDesktop && (
        <div className="settings-buttons">
          <Button className="button" onPress={() => void call('shell.showNotebook', {})}>
            {text.showFolder}
          </Button>
        </div>
      )}
      <h3>{text.heading}</h3>
      <p>
        {text.hint} {value?.backups.length === 0 && text.noneYet}
      </p>
      <ul aria-label={text.heading}>
        {value?.backups.map((backup) => (
          <li key={backup.name} className="settings-row">
            <Icon shape={DatabaseBackup} />
            <span className="one-line">{longDate(backup.madeAt)}</span>
            <small>{fileSize(backup.size)}</small>
            <IconButton
              icon={ArchiveRestore}
              label={text.restoreOne(longDate(backup.madeAt))}
              onPress={() => void askToRestore(backup)}
            />
          </li>
        ))}
      </ul>
      <div className="settings-buttons">
        <Button className="button" isPending={isBusy} onPress={() => void backUp()}>
          {isBusy ? text.backingUp : text.backUpNow}
        </Button>
      </div>
      <MirrorSettings />
    </>
  );
}
