// Takes the engine's HTML report apart, for the page to lay out. That HTML escapes whatever users type, and the
// content security policy stands behind it.
import { h, symbol } from './dom.js';

const headingOf = headline => (headline.previousElementSibling?.matches('h2') ? headline.previousElementSibling : null);

function heroLine(headline) {
  const [, name, rest] = /^([\p{L}_][^\s=]*)(\s=\s.*)$/u.exec(headline.textContent) ?? [];
  const heading = headingOf(headline);
  return h('p', {}, name ? [symbol(name), rest] : headline.textContent, heading && [' ', h('small', {}, heading.textContent)]);
}

/**
 * Removes the opening headlines, which the hero shows, and returns the sentences under them. Results that each head
 * their own part of the report stay.
 */
function takeLead(headlines) {
  const run = headlines.slice(0, 1);
  while (run.at(-1)?.nextElementSibling?.matches('.headline')) run.push(run.at(-1).nextElementSibling);
  if (!run.length || run.length < headlines.length) return [];
  const sentences = [];
  for (let next = run.at(-1).nextElementSibling; next?.matches('p'); next = next.nextElementSibling) sentences.push(next);
  [...run, ...sentences].forEach(element => element.remove());
  return sentences;
}

/** French sets a space before some marks; a narrow column must not break there. */
function bindPunctuation(sentence) {
  for (const node of sentence.childNodes) {
    if (node.nodeType === Node.TEXT_NODE) node.data = node.data.replace(/ (?=[:;?»])|(«) /g, '$1\u00a0');
  }
}

/** Returns {title, text, latex} as strings, then {hero, lead, steps, rest} as lists of nodes. */
export function reportParts(html) {
  const article = new DOMParser().parseFromString(html, 'text/html').querySelector('article');
  const take = selector => [...article.querySelectorAll(selector)].map(element => element.parentNode.removeChild(element));
  const headlines = [...article.querySelectorAll(':scope > .headline')];
  article.querySelectorAll('p:not(.headline), li').forEach(bindPunctuation);
  return {
    title: take('h1')[0].textContent,
    text: headlines.map(line => (line.querySelector('.written') ?? line).textContent).join('\n'),
    latex: headlines.map(line => line.dataset.latex).join('\n\n'),
    hero: headlines.map(heroLine),
    lead: [...takeLead(headlines.filter(line => !headingOf(line))), ...take('.warnings')],
    steps: take('section.working, section.method'),
    rest: [...article.childNodes],
  };
}
