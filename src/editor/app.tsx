import { ReactFlowProvider } from '@xyflow/react';
import type { EngineClient } from '@/worker/client';
import { ErrorBoundary } from './controls';
import { Shell } from './shell/shell';
import { EngineProvider } from './state';

export function App({ engine }: { engine: EngineClient }) {
  return (
    <ErrorBoundary>
      <EngineProvider engine={engine}>
        <ReactFlowProvider>
          <Shell />
        </ReactFlowProvider>
      </EngineProvider>
    </ErrorBoundary>
  );
}
