import { Button, ProgressBar } from 'react-aria-components';
import { create } from 'zustand';
import { messages } from '../../shared/messages';

interface Job {
  title: string;
  detail: string;
  /** From 0 to 1, where the size of the whole is known. */
  share: number | undefined;
  cancel(): unknown;
}

const useJobs = create<{ jobs: ReadonlyMap<number, Job> }>(() => ({ jobs: new Map() }));
let nextKey = 0;

/** Shows how far a long job has come, from its first update on. The window stays in use meanwhile. */
export function startProgress(title: string, cancel: () => unknown) {
  const key = nextKey++;
  return {
    update: (detail: string, share?: number) =>
      useJobs.setState(({ jobs }) => ({ jobs: new Map(jobs).set(key, { title, detail, share, cancel }) })),
    end: () =>
      useJobs.setState(({ jobs }) => ({ jobs: new Map([...jobs].filter(([other]) => other !== key)) })),
  };
}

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
