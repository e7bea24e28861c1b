// @ts-check
/** @import { Decision, Edit } from './types.js' */

/** @type {Edit} */
const untouched = { text: null, typedOver: null, byModel: false, decisions: [] };

/** What has been typed and decided about one document, with each earlier step for undo. */
export class Draft {
  edit = untouched;
  /** @type {Edit[]} */
  #earlier = [];
  #isTyping = false;

  get isTouched() {
    return this.#earlier.length > 0;
  }

  /** @param {Partial<Edit>} change */
  change(change) {
    this.#earlier.push(this.edit);
    this.edit = { ...this.edit, ...change };
    this.#isTyping = false;
  }

  /** @param {Decision[]} decisions */
  decide(decisions) {
    this.change({ decisions: [...this.edit.decisions, ...decisions] });
  }

  /** A run of typing is one step. @param {string} text @param {string} file The page's file, as the editor last showed it. */
  type(text, file) {
    if (!this.#isTyping) this.change({});
    this.edit = { ...this.edit, text, typedOver: this.edit.typedOver ?? file };
    this.#isTyping = true;
  }

  /** Goes on from the server's merge of the typing with the file. @param {string} text @param {string} file */
  rebase(text, file) {
    if (this.edit.text !== null) this.edit = { ...this.edit, text, typedOver: file };
  }

  undo() {
    this.edit = this.#earlier.pop() ?? untouched;
    this.#isTyping = false;
  }

  clear() {
    this.#earlier = [];
    this.undo();
  }
}
