// @ts-check
// Shows what a save would write, and then writes just that.
/** @import { Fault, Plan } from './types.js' */
import { ask } from './api.js';
import { fileLine } from './diff.js';
import { find, part, toast } from './dom.js';

const dialog = find('save-dialog', HTMLDialogElement);
const confirm = find('save-now', HTMLButtonElement);

/**
 * @param {object} request The document and its edit.
 * @param {() => boolean} isLatest Whether nothing has been typed or decided since the request.
 * @param {(faults: Fault[]) => void} done Told of no faults once it is saved. It is not told of a cancelled save.
 */
export async function offerSave(request, isLatest, done) {
  const { answer, faults } = await ask('plan', request);
  if (!isLatest()) return toast('You went on working, so nothing was saved. Save again.');
  if (!answer) return done(faults);

  /** @type {Plan} */
  const plan = answer;
  const changesData = plan.lines.length > 0;
  part('save-title').textContent = changesData ? `Save to ${plan.dataFile}` : `${plan.dataFile} stays as it is`;
  part('save-note').textContent = `${changesData ? 'These lines change. ' : ''}The page is brought up to date with its data, and loses what you rejected.`;
  part('save-diff').hidden = !changesData;
  part('save-diff').replaceChildren();
  for (const line of plan.lines) part('save-diff').append(fileLine(line));

  confirm.disabled = false;
  confirm.onclick = async () => {
    confirm.disabled = true;
    const saved = await ask('save', { ...request, consent: plan.consent });
    dialog.close();
    if (saved.answer) toast(changesData ? `Saved ${plan.dataFile}` : 'Saved the page');
    done(saved.faults);
  };
  dialog.showModal();
}
