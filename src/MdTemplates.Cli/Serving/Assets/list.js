// @ts-check
// The list of documents: those that want attention first, and a screenful at a time.
/** @import { Listing, Row } from './types.js' */
import { element, find, part, showFaults } from './dom.js';
import { hasDraft } from './review.js';

/** In the order of the list. */
const states = {
  Review: { label: 'To review', tone: 'open' },
  Failed: { label: 'Failed', tone: 'failed' },
  Orphan: { label: 'No data', tone: 'failed' },
  Stale: { label: 'To save', tone: 'safe' },
  Current: { label: 'Up to date', tone: 'plain' },
};
const step = 100;
const search = find('search', HTMLInputElement);
/** @type {Row[] | null} */
let rows = null;
let chosen = '';
let limit = step;

/** @param {Listing} listing */
export function showList({ documents, faults }) {
  rows = documents && Object.keys(states).flatMap(state => documents.filter(row => row.state === state));
  showFaults(part('list-faults'), faults);
  draw();
}

function draw() {
  const focused = document.activeElement?.getAttribute('data-key');
  const words = search.value.toLowerCase().split(' ');
  const named = (rows ?? []).filter(row => words.every(word => row.name.toLowerCase().includes(word)));
  const shown = named.filter(row => chosen === '' || row.state === chosen);
  const filters = Object.entries(states).flatMap(([state, { label }]) => {
    const number = named.filter(row => row.state === state).length;
    return number > 0 || state === chosen ? [filter(state, label, number)] : [];
  });

  part('states').replaceChildren(filter('', 'All', named.length), ...filters);
  part('rows').replaceChildren(...shown.slice(0, limit).map(line));
  part('no-rows').textContent = !rows ? 'Reading the project…' : shown.length > 0 ? '' : rows.length > 0 ? 'No document fits.' : 'No documents.';
  part('more').hidden = shown.length <= limit;
  part('more').textContent = `Show more (${(shown.length - limit).toLocaleString('en')} left)`;
  if (focused) /** @type {HTMLElement | null} */ (document.querySelector(`#list [data-key="${CSS.escape(focused)}"]`))?.focus({ preventScroll: true });
}

/** @param {string} state @param {string} label @param {number} number */
function filter(state, label, number) {
  const attributes = { 'aria-pressed': String(state === chosen), 'data-key': `state ${state}` };
  const button = element('button', attributes, label, element('small', {}, number.toLocaleString('en')));
  button.onclick = () => {
    [chosen, limit] = [state, step];
    draw();
  };
  return button;
}

/** @param {Row} row */
function line({ name, state, note }) {
  const cut = name.lastIndexOf('/') + 1;
  return element('li', {}, element('a', { href: `#${new URLSearchParams({ document: name })}`, 'data-key': name, 'data-tone': states[state].tone },
    element('span', { class: 'name' }, element('span', { class: 'folder' }, name.slice(0, cut)), name.slice(cut)),
    element('span', { class: 'note', title: note }, hasDraft(name) ? 'Your work here is not saved yet' : note),
    element('span', { class: 'badge' }, states[state].label)));
}

search.oninput = () => {
  limit = step;
  draw();
};
search.addEventListener('keydown', event => {
  if (event.key === 'Enter') part('rows').querySelector('a')?.click();
});
part('more').onclick = () => {
  limit += step;
  draw();
};
