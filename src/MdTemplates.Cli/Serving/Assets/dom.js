// @ts-check
// Builds elements. A string always becomes text, never markup.
/** @import { Fault } from './types.js' */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string | null | false)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter(child => child !== null && child !== false));
  return made;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** @param {string} id */
export const part = id => find(id, HTMLElement);

/** @param {Event} event @param {string} selector @returns {HTMLElement | null} */
export const closest = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

/** @param {HTMLElement} box @param {Fault[]} faults */
export function showFaults(box, faults) {
  const most = 5;
  box.hidden = faults.length === 0;
  box.replaceChildren(...faults.slice(0, most).map(fault => element('p', {}, fault.message, ' ', element('small', {}, `${fault.place} ${fault.code}`))));
  if (faults.length > most) box.append(element('p', {}, `And ${faults.length - most} more.`));
}

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

let fading = 0;

/** @param {string} message */
export function toast(message) {
  part('toast').textContent = message;
  clearTimeout(fading);
  fading = setTimeout(() => part('toast').replaceChildren(), 4000);
}
