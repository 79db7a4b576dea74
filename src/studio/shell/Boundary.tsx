import { Component, type ReactNode } from 'react';
import { messageOf } from '../state/toast';

interface BoundaryProps {
  name: string;
  children: ReactNode;
}

/** Keeps a fault in one part from taking down the others, and the user's text with them. */
export class Boundary extends Component<BoundaryProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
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
      </div>
    );
  }
}
