// @ts-check
// Talks to the server. Addresses are relative, so each carries the secret.
/** @import { Fault } from './types.js' */

/**
 * @param {string} name
 * @param {object} [body]
 * @returns {Promise<{ answer: any, faults: Fault[] }>} The answer is null when there are faults.
 */
export async function ask(name, body) {
  try {
    // Under the page's no-referrer policy some browsers would send the Origin "null".
    const post = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch(`api/${name}`, { referrerPolicy: 'same-origin', ...(body && post) });
    const answer = await response.json();
    return response.ok ? { answer, faults: [] } : { answer: null, faults: answer.faults };
  } catch {
    return { answer: null, faults: [{ code: '', place: '', message: 'mdt serve did not answer.' }] };
  }
}
