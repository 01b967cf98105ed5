import type * as CustomActions from '../../../shared/selection/custom-action';
import type * as Detectors from '../../../shared/selection/detectors';
import type { Settings } from '../../../shared/settings/settings';
import { chainChanged } from '../../base/actions/responders';
import { useSettings } from '../../base/settings/settings';

// Together these are larger than the editor, so they stay out of start-up.
export let detectors: typeof Detectors | undefined;
export let customActions: typeof CustomActions | undefined;

export async function loadDetectors(): Promise<typeof Detectors> {
  detectors ??= await import('../../../shared/selection/detectors');
  return detectors;
}

export function loadCustomActionsWhenUsed(): void {
  const load = (settings: Settings) => {
    if (customActions || settings.customActions.length === 0) return;
    void import('../../../shared/selection/custom-action').then((loaded) => {
      customActions = loaded;
      chainChanged();
    });
  };
  load(useSettings.getState());
  useSettings.subscribe(load);
}
