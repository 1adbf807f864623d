// Builds elements. Text only ever becomes a text node.

/** h('p.hint', {id: 'a', onclick}, 'text', child): a false or null attribute or child is left out. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(' ');
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
  return element;
}

let count = 0;
export const newId = () => `e${++count}`;

export const button = (style, label, onclick, attributes = {}) =>
  h(`button.${style}`, { type: 'button', onclick, ...attributes }, label);

/** Tells the view that the form has changed, as typing does. */
export const touch = element => element.dispatchEvent(new Event('input', { bubbles: true }));

/** A quantity's name, with what follows an underscore as an index. */
export function symbol(name) {
  const [stem, ...index] = name.split('_');
  return h('var', {}, stem && index.length ? [stem, h('sub', {}, index.join('_'))] : name);
}

export const fold = (label, open, ...content) => h('details.fold', { open }, h('summary', {}, label), content);

/** A button that unfolds a list of {label, note, action}. */
export function menu(label, items) {
  const summary = h('summary.button', {}, label);
  const close = () => { details.open = false; };
  const choose = item => () => { close(); summary.focus(); item.action(); };
  const list = h('ul', {}, items.map(item =>
    h('li', {}, button('item', [item.label, item.note && h('small', {}, item.note)], choose(item)))));
  const details = h('details.menu', {
    onkeydown: event => { if (event.key === 'Escape') { close(); summary.focus(); } },
    onfocusout: event => { if (event.relatedTarget && !details.contains(event.relatedTarget)) close(); },
  }, summary, list);
  return details;
}

document.addEventListener('click', event => {
  for (const open of document.querySelectorAll('.menu[open]')) open.open = open.contains(event.target);
});
