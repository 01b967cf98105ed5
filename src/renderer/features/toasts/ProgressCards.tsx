import { Button, ProgressBar } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { useJobs } from '../../base/feedback/progress';

export function ProgressCards() {
  return [...useJobs().jobs].map(([key, job]) => (
    // Each step would otherwise be read out.
    <div key={key} className="toast floating job" aria-live="off">
      <ProgressBar
        aria-label={job.title}
        value={job.share}
        maxValue={1}
        isIndeterminate={job.share === undefined}
        valueLabel={job.detail}
      >
        <strong>{job.title}</strong>
        <div className="progress-track">
          <div style={{ width: `${100 * (job.share ?? 1)}%` }} />
        </div>
        <small className="one-line">{job.detail}</small>
      </ProgressBar>
      <Button className="button" preventFocusOnPress onPress={() => job.cancel()}>
        {messages.common.cancel}
      </Button>
    </div>
  ));
}
