// One passing message, with a way back when something was replaced.
import { button, fill, h } from './dom.js';
import { t } from './setup.js';

let timer;

export function toast(text, undo) {
  const place = document.getElementById('toast');
  const clear = () => fill(place);
  fill(place, h('p', {}, h('span', {}, text), undo && button('link', t('undo'), () => { clear(); undo(); })));
  clearTimeout(timer);
  timer = setTimeout(clear, undo ? 15000 : 2500 + 40 * text.length);
}
