import { createRoot } from 'react-dom/client';
import { Embed } from './Embed';
import './embed.css';

const container = document.getElementById('app');
if (container) {
  const root = createRoot(container);
  const show = (): void => root.render(<Embed key={location.hash} fragment={location.hash.slice(1)} />);
  window.addEventListener('hashchange', show);
  show();
}
