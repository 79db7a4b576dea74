import { Component, type ReactNode } from 'react';
import { messageOf } from './message-of';

interface BoundaryProps {
  name: string;
  /** A part that has no room of its own for the message can report it through this. */
  onFailure?: (message: string) => void;
  children: ReactNode;
}

/** Keeps a fault in one part from taking down the others, and the user's text with them. */
export class Boundary extends Component<BoundaryProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFailure?.(`${this.props.name} could not be shown: ${messageOf(error)}`);
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <p>
          {this.props.name} could not be shown: {this.state.failure}
        </p>
        <p>Your config is unchanged.</p>
        <button className="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
        {/* A browser never fetches code again that failed to load. */}
        <button className="link" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
    );
  }
}
