// @ts-check
// One item's card.
/** @import { Choice, Decision, Item, Part } from './types.js' */
/** @typedef {(decision: Decision) => void} Decide */
import { wordDiff } from './diff.js';
import { element } from './dom.js';
import { choiceLabel, statusOf, toneOfPart } from './wording.js';

/** @param {Item} item @param {Decide} decide */
export function card(item, decide) {
  const { tone, label } = statusOf(item);
  const action = item.action !== null && item.action !== 'Modified' && element('small', {}, item.action.toLowerCase());
  return element('div', { class: 'card stop', role: 'group', 'aria-label': item.label, tabindex: '-1', 'data-id': item.id, 'data-tone': tone },
    element('header', {}, element('h2', {}, item.label, action), element('span', { class: 'badge' }, label)),
    item.sides ? sides(item.sides) : item.parts.length === 0 && item.diff.length > 0 && wordDiff(item.diff),
    element('p', { class: 'reason' }, item.reason, item.code && element('small', {}, ` ${item.code}`)),
    ...item.parts.map((each, index) => textPart(item, each, index, decide)),
    answer(item),
    item.objection && element('p', { class: 'objection', role: 'alert' }, item.objection),
    choices(item, decide));
}

/** @param {NonNullable<Item['sides']>} values */
function sides({ base, data, page }) {
  const rows = [['Before', base], ['Data now', data], ['Page now', page]];
  return element('dl', { class: 'sides' }, ...rows.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]));
}

/** @param {Item} item */
function answer(item) {
  const target = item.targets.find(each => each.path === item.answer);
  return item.answer !== null && element('p', { class: 'answer' }, target ? `Moves to ${target.label}` : `Your value: ${item.answer}`);
}

/** @param {Item} item @param {Part} part @param {number} index @param {Decide} decide */
function textPart(item, part, index, decide) {
  const { id, decision } = part;
  const attributes = { class: 'part stop', role: 'group', 'aria-label': `Part ${index + 1}`, tabindex: '-1', 'data-id': id };
  return element('div', { ...attributes, 'data-tone': toneOfPart(item, part) },
    wordDiff(part.diff),
    element('div', { class: 'choices' },
      button('Take', 'Accept', decision, () => decide({ id, kind: 'Take' })),
      button('Drop', 'Reject', decision, () => decide({ id, kind: 'Drop' }))));
}

/** @param {Item} item @param {Decide} decide */
function choices(item, decide) {
  if (item.choices.length === 0) return element('p', { class: 'reason' }, 'Edit the page to settle this.');
  const row = element('div', { class: 'choices' }, ...item.choices.map(kind => button(kind, choiceLabel(item, kind), item.decision, () => {
    if (row.nextElementSibling) row.nextElementSibling.remove();
    else if (kind === 'Write' || kind === 'MoveTo') askForText(row, item, kind, decide);
    if (kind !== 'Write' && kind !== 'MoveTo') decide({ id: item.id, kind });
  })));
  return row;
}

/** @param {Choice} kind @param {string} label @param {Choice | null} chosen @param {() => void} press */
function button(kind, label, chosen, press) {
  const made = element('button', { 'data-choice': kind, 'aria-pressed': String(kind === chosen) }, label);
  made.onclick = press;
  return made;
}

/** @param {HTMLElement} row @param {Item} item @param {'Write' | 'MoveTo'} kind @param {Decide} decide */
function askForText(row, item, kind, decide) {
  const start = item.answer ?? item.value ?? item.targets[0].path;
  const field = kind === 'MoveTo'
    ? element('select', { 'aria-label': 'Field' }, ...item.targets.map(target => element('option', { value: target.path }, target.label)))
    : start.includes('\n') ? element('textarea', { 'aria-label': 'Value', rows: '6' }) : element('input', { 'aria-label': 'Value' });
  field.value = start;
  const form = element('form', {}, field, element('button', { class: 'primary' }, kind === 'MoveTo' ? 'Move' : 'Use'));
  form.onsubmit = event => {
    event.preventDefault();
    row.parentElement?.focus();
    form.remove();
    decide({ id: item.id, kind, text: field.value });
  };
  row.after(form);
  field.focus();
}
