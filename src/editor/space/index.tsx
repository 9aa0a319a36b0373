import { type ComponentProps, lazy, Suspense } from 'react';

const Loaded = lazy(() => import('./space-view'));

/** The 3D viewer, whose code loads on first use. */
export function SpaceView(props: ComponentProps<typeof Loaded>) {
  return (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}
