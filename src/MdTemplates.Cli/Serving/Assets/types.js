// @ts-check
// What the server sends and takes. Only the type checker reads this file.

/** @typedef {'Take' | 'Drop' | 'Write' | 'SameItem' | 'NewItem' | 'MoveTo'} Choice */
/** @typedef {{ id: string, kind: Choice, text?: string }} Decision */
/** @typedef {{ text: string | null, typedOver: string | null, byModel: boolean, decisions: Decision[] }} Edit */
/** @typedef {{ code: string, place: string, message: string }} Fault */
/** @typedef {string | [string, string]} Piece Unchanged text, or the old and the new. */
/** @typedef {{ id: string, diff: Piece[], decision: Choice | null }} Part */

/**
 * @typedef {object} Item
 * @property {string} id
 * @property {'Change' | 'Clash' | 'Identity' | 'StrayText' | 'RenamedColumn' | 'Problem'} kind
 * @property {'Modified' | 'Added' | 'Removed' | 'Moved' | 'Renamed' | null} action
 * @property {string} label
 * @property {string} reason
 * @property {string | null} code
 * @property {number} start
 * @property {number} length
 * @property {boolean} isOpen
 * @property {string | null} objection
 * @property {Choice | null} decision
 * @property {string | null} answer The text or path that goes with the decision.
 * @property {Choice[]} choices
 * @property {{ path: string, label: string }[]} targets
 * @property {string | null} value
 * @property {Piece[]} diff
 * @property {{ base: string, data: string, page: string } | null} sides
 * @property {Part[]} parts
 */

/** @typedef {{ file: string, text: string, html: string, items: Item[], notes: Fault[], isClean: boolean }} Review */
/** @typedef {{ sign: ' ' | '-' | '+', number: number, pieces: Piece[] }} Line */
/** @typedef {{ dataFile: string, lines: (Line | null)[], consent: string }} Plan */
/** @typedef {{ name: string, state: 'Review' | 'Stale' | 'Failed' | 'Orphan' | 'Current', note: string }} Row */
/** @typedef {{ title: string, only: string | null, documents: Row[] | null, faults: Fault[] }} Listing */

export {};
