// @ts-check
// The rendered page, with a mark for each item.
/** @import { Item } from './types.js' */
import { closest, part } from './dom.js';
import { statusOf, toneOfPart } from './wording.js';

const page = part('page');
let shown = '';

/** @param {string} html @param {Item[]} items */
export function showPage(html, items) {
  // The only markup that is not built in the browser. The server's renderer makes it, and passes on no HTML of the page's own.
  if (html !== shown) page.innerHTML = shown = html;
  part('images').hidden = !page.querySelector('.image[data-remote="true"]');

  const tones = new Map(items.map(item => [item.id, statusOf(item).tone]));
  for (const item of items) for (const each of item.parts) tones.set(each.id, toneOfPart(item, each));
  for (const mark of page.querySelectorAll('mark')) {
    const own = idsOf(mark).map(id => tones.get(id) ?? 'safe');
    const tone = own.includes('open') ? 'open' : own[0];
    if (mark.dataset.tone !== tone) mark.dataset.tone = tone;
  }
  for (const box of page.querySelectorAll('input')) box.ariaLabel = box.checked ? 'Done' : 'Not done';
}

/** @param {HTMLElement} mark */
const idsOf = mark => (mark.dataset.ids ?? '').split(' ');

/** @param {string} id Of an item or a part. @param {boolean} scrolls */
export function pointAt(id, scrolls) {
  for (const mark of page.querySelectorAll('mark.current')) mark.classList.remove('current');
  const marks = [...page.querySelectorAll('mark')].filter(mark =>
    idsOf(mark).some(own => own === id || own.startsWith(`${id}.`) || id.startsWith(`${own}.`)));
  for (const mark of marks) mark.classList.add('current');

  const [place, window] = scrolls && marks.length > 0 ? [marks[0], part('sheet')].map(each => each.getBoundingClientRect()) : [];
  if (place && (place.top < window.top || place.bottom > window.bottom)) marks[0].scrollIntoView({ block: 'center' });
}

/** @param {(id: string) => void} pick Told of a click on a mark. */
export function onMark(pick) {
  page.onclick = event => {
    const [mark, link] = [closest(event, 'mark'), closest(event, 'a')?.getAttribute('href')];

    // Following a link in this tab would lose the review.
    event.preventDefault();
    if (mark) pick(idsOf(mark)[0]);
    else if (link && /^(https?|mailto):/i.test(link)) open(link, '_blank', 'noopener,noreferrer');
  };
}
