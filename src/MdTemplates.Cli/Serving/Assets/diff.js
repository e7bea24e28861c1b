// @ts-check
// Shows the server's differences.
/** @import { Line, Piece } from './types.js' */
import { element } from './dom.js';

/** The characters of unchanged text that are shown on each side of an edit. */
const context = 60;

/** @param {Piece[]} pieces */
export function wordDiff(pieces) {
  const shown = element('p', { class: pieces.every(piece => typeof piece === 'string') ? 'diff quoted' : 'diff' });
  pieces.forEach((piece, index) => {
    if (typeof piece === 'string') {
      shown.append(pieces.length === 1 ? piece : shortened(piece, index > 0, index < pieces.length - 1));
      return;
    }
    // An added or removed line break would otherwise be invisible.
    const [old, added] = piece.map(text => (text.trim() === '' ? text.replaceAll('\n', '↵\n') : text));
    if (old) shown.append(element('del', {}, old));
    if (added) shown.append(element('ins', {}, added));
  });
  return shown;
}

/** @param {string} text @param {boolean} keepsHead @param {boolean} keepsTail */
function shortened(text, keepsHead, keepsTail) {
  const letters = [...text];
  if (letters.length <= context * (Number(keepsHead) + Number(keepsTail) + 0.5)) return text;
  // Each side ends with its paragraph, or else with a whole word.
  const head = keepsHead ? letters.slice(0, context).join('').replace(/\n\n[^]*|\s\S*$/, ' ') : '';
  const tail = keepsTail ? letters.slice(-context).join('').replace(/^[^]*\n\n|^\S*\s/, ' ') : '';
  return `${head}…${tail}`;
}

/** @param {Line | null} line */
export function fileLine(line) {
  if (!line) return element('div', { class: 'skipped' });
  const text = element('span');
  for (const piece of line.pieces) {
    text.append(typeof piece === 'string' ? piece : line.sign === '-' ? element('del', {}, piece[0]) : element('ins', {}, piece[1]));
  }
  return element('div', { class: 'line', 'data-sign': line.sign }, element('span', {}, String(line.number)), element('span', {}, line.sign), text);
}
