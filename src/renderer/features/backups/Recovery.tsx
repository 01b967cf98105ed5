import { CircleAlert } from 'lucide';
import { useCallback } from 'react';
import { Button, Dialog } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { Placeholder } from '../../base/controls/Placeholder';
import { longDate } from '../../base/controls/dates';
import { useLoaded } from '../../base/controls/use-loaded';
import { showDialog } from '../../base/dialogs/dialogs';
import { call } from '../../base/host/host';
import { restoreBackup } from '../../notes/saving/restore';

const text = messages.backups;

/** Offers the newest good backup in place of a damaged notebook. */
export function Recovery({
  reason,
  onRestored,
  onCancel,
}: {
  reason: string;
  onRestored?: () => void;
  onCancel?: () => void;
}) {
  const { value: backup, error, isLoading } = useLoaded(useCallback(() => call('backup.newestGood', {}), []));
  const offer = isLoading ? text.looking : backup ? text.offer(longDate(backup.madeAt)) : text.none;
  return (
    <div className="failure" role="alert">
      <Placeholder icon={CircleAlert} title={text.damagedTitle} hint={reason}>
        <p className="offer">{error ?? offer}</p>
        <div className="choices">
          {onCancel && (
            <Button className="button" onPress={onCancel}>
              {text.later}
            </Button>
          )}
          {backup !== undefined && (
            <Button
              className="button primary"
              onPress={() => void restoreBackup(backup?.name ?? null).then(onRestored)}
            >
              {backup ? text.restore : text.startAfresh}
            </Button>
          )}
        </div>
      </Placeholder>
    </div>
  );
}

let hasAsked = false;

/** For damage that comes to light while the notebook is in use. Once declined, it is not offered at each failure. */
export async function offerRecovery(reason: string): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  const isRestored = await showDialog<boolean>((close) => (
    <Dialog aria-label={text.damagedTitle}>
      <Recovery reason={reason} onRestored={() => close(true)} onCancel={() => close()} />
    </Dialog>
  ));
  hasAsked = !isRestored;
}
