// @ts-check
// The screen of one document. Each step changes its draft, and the server says what follows.
/** @import { Decision, Fault, Review } from './types.js' */
import { ask } from './api.js';
import { select, showCards } from './cards.js';
import { Draft } from './draft.js';
import { element, find, part, showFaults } from './dom.js';
import { onMark, showPage } from './page.js';
import { offerSave } from './save.js';
import { showView } from './views.js';
import { statusOf, summaryOf } from './wording.js';

const typingPause = 150;
const editor = find('editor', HTMLTextAreaElement);
const byModel = find('by-model', HTMLInputElement);
const [undo, save, safe] = ['undo', 'save', 'safe'].map(id => find(id, HTMLButtonElement));

/** Drafts outlive a visit to the list. @type {Map<string, Draft>} */
const drafts = new Map();
/** @type {string | null} */
let name = null;
let draft = new Draft();
/** @type {Review | null} */
let review = null;
/** Why the last save failed. It stays until the next step. @type {Fault[]} */
let refusal = [];
let [images, fresh, isAsking, isDue, timer] = [false, false, false, false, 0];

/** @param {string} document */
export const hasDraft = document => drafts.get(document)?.isTouched === true;

/** @param {string | null} document Null to leave the screen. */
export function openDocument(document) {
  [name, review, refusal, images, fresh] = [document, null, [], false, true];
  if (document === null) return;
  draft = drafts.get(document) ?? new Draft();
  drafts.set(document, draft);
  editor.value = draft.edit.text ?? '';
  showView('changes');
  draw([]);
  refresh();
}

const request = () => ({ document: name, ...draft.edit });

/** Asks once at a time, and shows only an answer that is still about the draft. */
export async function refresh() {
  isDue = true;
  if (isAsking) return;
  isAsking = true;
  part('review').ariaBusy = 'true';
  while (isDue && name !== null) {
    const [asked, edit, body] = [name, draft.edit, { ...request(), images, fresh }];
    isDue = fresh = false;
    const { answer, faults } = await ask('review', body);
    if (asked !== name || edit !== draft.edit) continue;
    if (answer) accept(answer);
    draw(faults);
  }
  isAsking = false;
  part('review').ariaBusy = 'false';
}

/** @param {Review} answer */
function accept(answer) {
  review = answer;
  draft.rebase(answer.text, answer.file);
  if (editor.value === answer.text) return;
  const caret = editor.selectionStart;
  editor.value = answer.text;
  editor.setSelectionRange(caret, caret);
}

/** @param {Fault[]} faults */
function draw(faults) {
  const items = review?.items ?? [];
  showFaults(part('faults'), faults.length > 0 ? faults : refusal);
  if (faults.length > 0 && draft.edit.text !== null) {
    const restart = element('button', {}, 'Start again from the file');
    restart.onclick = () => step(() => draft.change({ text: null, typedOver: null, byModel: false }));
    part('faults').append(restart);
  }
  showPage(review?.html ?? '', items);
  showCards(items, decide);
  showFaults(part('notes'), review?.notes ?? []);
  part('review').classList.toggle('outdated', faults.length > 0);
  part('summary').textContent = faults.length > 0 ? 'Cannot be reviewed' : review ? summaryOf(items) : 'Reading…';
  part('no-cards').hidden = !review || items.length > 0;
  editor.disabled = !review && draft.edit.text === null;
  byModel.checked = draft.edit.byModel;
  undo.disabled = !draft.isTouched;
  save.disabled = faults.length > 0 || !review?.isClean;
  safe.disabled = !items.some(item => statusOf(item).tone === 'safe');
  if (document.activeElement === editor) followCaret();
}

function followCaret() {
  const item = review?.items.find(each => each.start <= editor.selectionStart && editor.selectionStart <= each.start + each.length);
  if (item) select(item.id, false);
}

/** @param {() => void} change */
function step(change) {
  refusal = [];
  change();
  // The editor must not go on from a text that the draft has left.
  const text = draft.edit.text ?? review?.file ?? '';
  if (editor.value !== text) editor.value = text;
  refresh();
}

/** @param {Decision} decision */
const decide = decision => step(() => draft.decide([decision]));

editor.oninput = () => {
  refusal = [];
  draft.type(editor.value, review?.file ?? '');
  clearTimeout(timer);
  timer = setTimeout(refresh, typingPause);
};
editor.onclick = followCaret;
byModel.onchange = () => step(() => draft.change({ byModel: byModel.checked }));
undo.onclick = () => step(() => draft.undo());
part('images').onclick = () => step(() => (images = true));

safe.onclick = async () => {
  const own = draft;
  const { answer } = await ask('safe', request());
  /** @type {string[]} */
  const ids = answer?.ids ?? [];
  // They go first, so that a decision made meanwhile overrules them.
  step(() => own.change({ decisions: [...ids.map(id => /** @type {Decision} */ ({ id, kind: 'Take' })), ...own.edit.decisions] }));
};

save.onclick = () => {
  const [own, asked] = [draft, request()];
  offerSave(asked, () => JSON.stringify(asked) === JSON.stringify(request()), faults => {
    if (faults.length === 0) own.clear();
    [refusal, fresh] = [faults, true];
    refresh();
  });
};

const [pasting, reply] = [find('paste-dialog', HTMLDialogElement), find('reply', HTMLTextAreaElement)];
part('paste').onclick = () => pasting.showModal();
part('paste-now').onclick = () => {
  if (reply.value.trim() === '' || !review) return reply.focus();
  const change = { text: reply.value, typedOver: review.file, byModel: true, decisions: [] };
  reply.value = '';
  pasting.close();
  showView('changes');
  step(() => draft.change(change));
};

onMark(id => {
  showView('changes');
  select(id);
});
addEventListener('beforeunload', event => {
  if ([...drafts.values()].some(each => each.isTouched)) event.preventDefault();
});
