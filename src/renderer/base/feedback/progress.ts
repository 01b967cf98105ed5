import { create } from 'zustand';

interface Job {
  title: string;
  detail: string;
  /** From 0 to 1, where the size of the whole is known. */
  share: number | undefined;
  cancel(): unknown;
}

export const useJobs = create<{ jobs: ReadonlyMap<number, Job> }>(() => ({ jobs: new Map() }));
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
