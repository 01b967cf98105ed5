import { CircleAlert, X } from 'lucide';
import { Button } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { dismissToast, type Toast, useToasts } from '../../base/feedback/toasts';
import { ProgressCards } from './ProgressCards';

function ToastView({ toast }: { toast: Toast }) {
  const { text, isError, action } = toast;
  const act = () => {
    dismissToast(toast);
    action?.run();
  };
  return (
    <div className="toast floating" role={isError ? 'alert' : undefined}>
      {isError && <Icon shape={CircleAlert} />}
      <span>{text}</span>
      {action && (
        <Button className="button" preventFocusOnPress onPress={act}>
          {action.title}
        </Button>
      )}
      {isError && <IconButton icon={X} label={messages.common.dismiss} onPress={() => dismissToast(toast)} />}
    </div>
  );
}

export function ToastStack() {
  const { toasts } = useToasts();
  return (
    // The attribute keeps React Aria from making toasts inert behind a dialog.
    <div className="toasts" role="status" data-react-aria-top-layer>
      <ProgressCards />
      {toasts.map((toast) => (
        <ToastView key={toast.text} toast={toast} />
      ))}
    </div>
  );
}
