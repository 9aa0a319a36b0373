import { useCallback, useEffect, useState } from 'react';
import { describeFailure } from '@/storage';
import type { Label } from '@/text';

/** What `load` gives, or why it failed, and a way to ask again. Keep `load` stable. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  describe: (error: unknown) => Label = describeFailure,
) {
  const [outcome, setOutcome] = useState<{ value?: Value; failure?: Label }>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setOutcome({ value }),
      (error: unknown) => wanted && setOutcome({ failure: describe(error) }),
    );
    return () => void (wanted = false);
  }, [load, describe, attempt]);

  return { ...outcome, reload: useCallback(() => setAttempt((count) => count + 1), []) };
}
