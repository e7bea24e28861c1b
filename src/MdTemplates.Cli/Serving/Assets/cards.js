// @ts-check
// The column of cards, and which one is current. Only cards that changed are drawn again.
/** @import { Item } from './types.js' */
/** @import { Decide } from './card.js' */
import { card } from './card.js';
import { closest, part } from './dom.js';
import { pointAt } from './page.js';

const column = part('cards');
/** @type {Map<string, { print: string, node: HTMLElement }>} */
let drawn = new Map();
let current = '';

/** @param {string} id Of an item or a part. @returns {HTMLElement | null} */
const stopOf = id => column.querySelector(`[data-id="${CSS.escape(id)}"]`);

/** @param {Item[]} items @param {Decide} decide */
export function showCards(items, decide) {
  const focused = column.contains(document.activeElement) ? document.activeElement : null;
  const before = drawn;
  drawn = new Map(items.map(item => {
    // Typing moves every later item, and a card does not show its place.
    const print = JSON.stringify({ ...item, start: 0 });
    const old = before.get(item.id);
    return [item.id, old?.print === print ? old : { print, node: card(item, decide) }];
  }));
  for (const [id, old] of before) if (drawn.get(id) !== old) old.node.remove();

  let next = column.firstElementChild;
  for (const { node } of drawn.values()) {
    if (node === next) next = node.nextElementSibling;
    else column.insertBefore(node, next);
  }

  highlight(current, false);
  if (focused && !focused.isConnected) {
    const choice = focused.getAttribute('data-choice');
    ((choice && choiceButton(choice)) || stopOf(current))?.focus({ preventScroll: true });
  }
}

/** @param {string} id @param {boolean} scrollsPage */
function highlight(id, scrollsPage) {
  current = id;
  column.querySelector('.current')?.classList.remove('current');
  stopOf(id)?.closest('.card')?.classList.add('current');
  pointAt(id, scrollsPage);
}

/** @param {string} id @param {boolean} [takesFocus] */
export function select(id, takesFocus = true) {
  const stop = stopOf(id);
  if (takesFocus) stop?.focus({ preventScroll: true });
  stop?.scrollIntoView({ block: 'nearest' });
  highlight(id, true);
}

/** @param {1 | -1} direction @param {string} [kind] A selector for the stops that count. @param {boolean} [wraps] */
export function move(direction, kind = '*', wraps = false) {
  const stops = [...column.querySelectorAll('.stop')];
  if (direction < 0) stops.reverse();
  const after = stops.findIndex(stop => stop.getAttribute('data-id') === current) + 1;
  const id = [...stops.slice(after), ...(wraps ? stops : [])].find(stop => stop.matches(kind))?.getAttribute('data-id');
  if (id) select(id);
}

/** @param {string} choice @returns {HTMLElement | null | undefined} */
const choiceButton = choice => /** @type {HTMLElement | null} */ (stopOf(current)?.querySelector(`:scope > .choices > [data-choice="${choice}"]`));

/** Decides the current card or part, and goes on to the next. @param {'Take' | 'Drop'} choice */
export function choose(choice) {
  const button = choiceButton(choice);
  if (!stopOf(current)) {
    move(1);
  } else if (button) {
    button.click();
    move(1, stopOf(current)?.matches('.card') ? '.card' : '*');
  } else {
    stopOf(current)?.querySelector('button')?.focus();
  }
}

column.addEventListener('focusin', event => highlight(closest(event, '.stop')?.dataset.id ?? '', true));
