import { ScanText } from 'lucide';
import { useCallback } from 'react';
import { messages } from '../../../shared/messages';
import { Failure, Loading, Placeholder } from '../../base/controls/Placeholder';
import { useLoaded } from '../../base/controls/use-loaded';
import { textOfFile } from '../../notes/open/text-of-file';
import { type PanelFrame, PanelHeader } from './PanelHeader';

const text = messages.fileText;

export function FileTextPage({ src, name, frame }: { src: string; name: string; frame: PanelFrame }) {
  const { value, error, isLoading, retry } = useLoaded(useCallback(() => textOfFile(src), [src]));
  return (
    <>
      <PanelHeader icon={ScanText} frame={frame}>
        <h2 className="one-line">{name}</h2>
      </PanelHeader>
      <div className="panel-body file-text" data-scroller tabIndex={0}>
        {isLoading && <Loading />}
        {error && <Failure title={text.failed} reason={error} onRetry={retry} />}
        {value && value.state !== 'done' && <Placeholder icon={ScanText} {...text.states[value.state]} />}
        {value?.text.split(/\n\s*\n/).map((paragraph, index) => (
          <p key={index} dir="auto">
            {paragraph}
          </p>
        ))}
      </div>
    </>
  );
}
