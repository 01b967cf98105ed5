import { Component, type ReactNode } from 'react';
import { messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { Failure } from './Placeholder';

/** Keeps a fault in drawing one part from blanking the whole window, and the note with it. */
export class Boundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  override render() {
    const { fault } = this.state;
    if (fault === undefined) return this.props.children;
    return (
      <Failure
        title={messages.common.cannotDraw}
        reason={fault}
        onRetry={() => this.setState({ fault: undefined })}
      />
    );
  }
}
