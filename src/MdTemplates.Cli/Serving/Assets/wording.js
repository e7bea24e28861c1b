// @ts-check
// The words and colours for items and their decisions.
/** @import { Choice, Item, Part } from './types.js' */
import { count } from './dom.js';

/** @type {Record<Choice, string>} */
const usual = { Take: 'Accept', Drop: 'Reject', Write: 'Other value…', SameItem: 'Same item', NewItem: 'New item', MoveTo: 'Move to a field…' };

/** @type {Record<Item['kind'], Partial<Record<Choice, string>>>} */
const special = {
  Change: {},
  Clash: { Take: 'Use the page', Drop: 'Keep the data' },
  Identity: {},
  StrayText: { Drop: 'Leave it out' },
  RenamedColumn: { Take: 'Same column', Drop: 'Decide each cell' },
  Problem: { Take: 'Go ahead', Drop: 'Keep the data' },
};

/** @type {Record<Choice, string>} */
const outcomes = { Take: 'Accepted', Drop: 'Rejected', Write: 'Rewritten', SameItem: 'Same item', NewItem: 'New item', MoveTo: 'Moved' };

/** @param {Item} item @param {Choice} choice */
export function choiceLabel(item, choice) {
  const label = special[item.kind][choice] ?? usual[choice];
  return item.kind === 'Change' && item.parts.length > 0 && choice !== 'Write' ? `${label} all` : label;
}

/** @param {Item} item */
export function statusOf(item) {
  if (item.isOpen) return { tone: 'open', label: item.kind === 'Clash' ? 'Clash' : item.kind === 'Identity' ? 'Same or new?' : 'In doubt' };
  if (item.decision) return { tone: item.decision === 'Drop' ? 'dropped' : 'taken', label: outcomes[item.decision] };
  if (item.parts.every(each => !each.decision)) return { tone: 'safe', label: 'Safe' };
  const kept = item.parts.filter(each => each.decision !== 'Drop').length;
  return { tone: kept > 0 ? 'taken' : 'dropped', label: `${kept} of ${item.parts.length} taken` };
}

/** @param {Item} item @param {Part} part */
export function toneOfPart(item, { decision }) {
  return decision === 'Drop' ? 'dropped' : decision ? 'taken' : item.isOpen ? 'open' : 'safe';
}

/** @param {Item[]} items */
export function summaryOf(items) {
  const open = items.filter(item => item.isOpen).length;
  if (items.length === 0) return 'No changes';
  return `${count(items.length, 'change')} · ${open > 0 ? `${open.toLocaleString('en')} to decide` : 'ready to save'}`;
}
