// @ts-check
// The keyboard. Each key does what a button does.
import { choose, move } from './cards.js';
import { closest, part } from './dom.js';
import { showView } from './views.js';

/** @param {1 | -1} direction */
function moveInList(direction) {
  const links = [...part('rows').querySelectorAll('a')];
  links[links.findIndex(link => link === document.activeElement) + direction]?.focus();
}

/** @type {Record<string, (() => void) | undefined>} */
const ofList = { j: () => moveInList(1), k: () => moveInList(-1), '/': () => part('search').focus(), '?': () => part('help').click() };

/** @type {Record<string, (() => void) | undefined>} */
const ofReview = {
  j: () => move(1),
  k: () => move(-1),
  n: () => move(1, '[data-tone="open"]', true),
  a: () => choose('Take'),
  r: () => choose('Drop'),
  A: () => part('safe').click(),
  u: () => part('undo').click(),
  e: () => showView('editor'),
  s: () => part('save').click(),
  '?': () => part('help').click(),
};

addEventListener('keydown', event => {
  if (event.altKey || event.isComposing || document.querySelector('dialog[open]')) return;
  const inReview = !part('review').hidden;
  const isCommand = event.ctrlKey || event.metaKey;
  if (event.key === 'Escape' && closest(event, '#editor')) {
    showView('changes');
    part('side').focus();
  } else if (isCommand ? event.key === 's' : !closest(event, 'input, textarea, select')) {
    const action = (inReview ? ofReview : ofList)[event.key];
    if (action) event.preventDefault();
    action?.();
  }
});
