import { ChevronLeft, X, type IconNode } from 'lucide';
import type { ReactNode } from 'react';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { goBack } from '../../base/panel/panel-store';

export interface PanelFrame {
  canGoBack: boolean;
  onClose: () => void;
}

export function PanelHeader({
  icon,
  frame,
  children,
}: {
  icon: IconNode;
  frame: PanelFrame;
  children: ReactNode;
}) {
  return (
    <div className="panel-header">
      {frame.canGoBack ? (
        <IconButton icon={ChevronLeft} label={messages.common.back} onPress={goBack} />
      ) : (
        <Icon shape={icon} />
      )}
      {children}
      <IconButton icon={X} label={messages.common.close} onPress={frame.onClose} />
    </div>
  );
}
