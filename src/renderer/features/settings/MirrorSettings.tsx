import { useCallback, useEffect } from 'react';
import { Button } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { useLoaded } from '../../base/controls/use-loaded';
import { call, isDesktop, onHostEvent } from '../../base/host/host';

const text = messages.mirror;

export function MirrorSettings() {
  const { value: status, error, retry } = useLoaded(useCallback(() => call('mirror.status', {}), []));
  useEffect(() => onHostEvent('mirror.changed', retry), [retry]);
  const problem = error ?? status?.problem;
  return (
    <>
      <h3>{text.heading}</h3>
      <p>
        {text.hint} {!isDesktop && !status?.path && text.inBrowser}
      </p>
      {status?.path && <p className="path">{status.path}</p>}
      <p role="status" className={problem && 'field-error'}>
        {problem ?? (status?.isSyncing ? text.updating : status?.path && status.syncedAt && text.upToDate)}
      </p>
      <div className="settings-buttons">
        {isDesktop && (
          <Button className="button" onPress={() => void call('mirror.choose', {})}>
            {text.choose}
          </Button>
        )}
        {status?.path && (
          <Button className="button" onPress={() => void call('mirror.clear', {})}>
            {text.stop}
          </Button>
        )}
      </div>
    </>
  );
}
