// The engine's advice names options of the command line. On the page, each becomes a link to the field that sets it.
import { button } from './dom.js';

/** An option, then perhaps its value or what stands for one: --header 3, --decimal comma, --last-line N. */
const OPTION = /--([a-z][a-z-]*)(?: (\d+|\p{Lu}+|[a-z]+)(?![\p{L}\p{N}']))?/gu;

export function reveal(control) {
  for (let fold = control.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  control.focus();
  control.scrollIntoView({ block: 'center' });
}

function link(form, [whole, option, word = '']) {
  const control = form.querySelector(`[name="${option === 'monte-carlo' ? 'trials' : option}"]`);
  if (!control) return [whole];
  const choice = word && [...control.options ?? []].find(({ value }) => value === word)?.text;
  const value = choice || (/^\d/.test(word) && word);
  const label = control.labels[0].textContent.replace(/ \(.*/, '');
  return [button('link.inline', value ? `${label} = ${value}` : label, () => reveal(control)), !value && /^[a-z]/.test(word) ? ` ${word}` : ''];
}

export function linkOptions(element, form) {
  const texts = [...element.querySelectorAll('p, li'), element].flatMap(block => [...block.childNodes])
    .filter(node => node.nodeType === Node.TEXT_NODE && node.data.includes('--'));
  for (const text of texts) {
    let from = 0;
    const pieces = [...text.data.matchAll(OPTION)].flatMap(match => {
      const before = text.data.slice(from, match.index);
      from = match.index + match[0].length;
      return [before, ...link(form, match)];
    });
    text.replaceWith(...pieces, text.data.slice(from));
  }
}
