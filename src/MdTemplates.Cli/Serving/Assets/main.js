// @ts-check
// Chooses the screen by the address, and follows the disk.
/** @import { Listing } from './types.js' */
import { ask } from './api.js';
import { closest, find, part } from './dom.js';
import './keys.js';
import { showList } from './list.js';
import { openDocument, refresh } from './review.js';

const pause = 600;
const seen = { disk: 0, list: -1 };
/** @type {Listing | null} */
let listing = null;

function route() {
  if (!listing) return;
  const name = listing.only ?? new URLSearchParams(location.hash.slice(1)).get('document');
  part('list').hidden = name !== null;
  part('review').hidden = part('actions').hidden = name === null;
  part('home').hidden = name === null || listing.only !== null;
  part('home').textContent = listing.title;
  part('title').textContent = name ?? listing.title;
  document.title = `${name ?? listing.title} · mdt`;
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  openDocument(name);
  if (name === null) showList(listing);
}

// Short requests, since a browser has too few connections to keep one open for each tab.
async function follow() {
  const { answer: now } = await ask('versions');
  part('offline').hidden = now !== null;
  if (now && now.disk !== seen.disk) {
    seen.disk = now.disk;
    refresh();
  }
  const { answer } = now && now.list !== seen.list ? await ask('documents') : { answer: null };
  if (answer) {
    const isFirst = listing === null;
    [listing, seen.list] = [answer, now.list];
    if (isFirst) route();
    else if (!part('list').hidden) showList(answer);
  }
  setTimeout(follow, pause);
}

addEventListener('hashchange', route);
addEventListener('click', event => closest(event, '[data-closes]')?.closest('dialog')?.close());
part('help').onclick = () => find('help-dialog', HTMLDialogElement).showModal();
follow();
