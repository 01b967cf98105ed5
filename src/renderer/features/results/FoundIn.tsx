import { ScanText } from 'lucide';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';

/** Names the picture or PDF that a result's snippet is from. */
export function FoundIn({ name }: { name: string }) {
  return (
    <span className="found-in">
      <Icon shape={ScanText} />
      <span className="one-line">
        {name ? messages.fileText.foundIn(name) : messages.fileText.foundInPicture}
      </span>
    </span>
  );
}
