// @ts-check
// Switches between the page and its editor, and at phone width the cards too.
import { closest, part } from './dom.js';

const narrow = matchMedia('(max-width: 800px)');

/** @param {string} view "changes", "page" or "editor". On a wide screen the first two look alike. */
export function showView(view) {
  part('review').dataset.view = view;
  const pressed = view === 'changes' && !narrow.matches ? 'page' : view;
  for (const button of part('views').querySelectorAll('button')) button.ariaPressed = String(button.dataset.view === pressed);
  if (view === 'editor') part('editor').focus();
}

narrow.onchange = () => showView(part('review').dataset.view ?? 'changes');
part('views').onclick = event => {
  const view = closest(event, 'button')?.dataset.view;
  if (view) showView(view);
};
