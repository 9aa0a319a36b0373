import { lazy, Suspense, useEffect } from 'react';
import { usePicker } from './picker-store';

const loadPicker = () => import('./picker');
const Picker = lazy(loadPicker);

/** Long enough for the first calculation to have the network and the processor to itself. */
const PRELOAD_AFTER_MS = 1500;

export function PickerHost() {
  const { request, serial } = usePicker();

  // Keys typed straight after Ctrl+K would be lost if it had to be fetched then. A failure shows when it is opened.
  useEffect(() => {
    const timer = setTimeout(() => loadPicker().catch(() => undefined), PRELOAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);

  return <Suspense>{request && <Picker key={serial} request={request} />}</Suspense>;
}
