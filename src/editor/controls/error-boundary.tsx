import { Component, type ReactNode } from 'react';
import { t } from '@/text';
import { useSay } from '../state';
import { Button } from './button';
import './error-boundary.css';

interface BoundaryProps {
  /** A change of this clears the failure, as when another node is selected. */
  resetOn?: unknown;
  children: ReactNode;
}

/** Keeps a fault in one panel from taking the page, and the user's work, with it. */
export class ErrorBoundary extends Component<BoundaryProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override componentDidUpdate(before: BoundaryProps) {
    if (before.resetOn !== this.props.resetOn && this.state.failure !== undefined) this.retry();
  }

  retry = () => this.setState({ failure: undefined });

  override render() {
    const { failure } = this.state;
    return failure === undefined ? this.props.children : <Failure cause={failure} onRetry={this.retry} />;
  }
}

function Failure({ cause, onRetry }: { cause: string; onRetry(): void }) {
  const say = useSay();
  return (
    <div className="panel-failure" role="alert">
      <p>
        {say(
          t(
            'This part could not be shown. The graph is intact.',
            'No se pudo mostrar esta parte. El grafo está intacto.',
          ),
        )}
      </p>
      <small>{cause}</small>
      <Button onClick={onRetry}>{say(t('Try again', 'Reintentar'))}</Button>
    </div>
  );
}
