// The card of one input: how it is known, then its sources of uncertainty.
import { fill, h, symbol, touch } from './dom.js';
import { checkField, removeButton, row, segments, selectField, textField } from './fields.js';
import { slot } from './problems.js';
import { setup, t } from './setup.js';
import { KINDS } from './sheet-model.js';
import { sourceForm, sourceMenu } from './source-form.js';

function kindFields(input, path) {
  const { fields } = input;
  const at = (...keys) => () => keys.map(key => (key ? `${path()}.${key}` : path()));
  const text = (key, options) => textField(fields, key, { label: t(`input.${key}`), paths: at(key), ...options });
  const unit = () => text('unit', { style: 'narrow' });
  const check = key => checkField(fields, key, { label: t(`input.${key}`), paths: at(key) });
  const needed = (key, options) => text(key, { required: true, placeholder: t('sample', t(`input.${key}.sample`)), ...options });
  const own = {
    value: () => row(needed('value', { sign: true, paths: at('value', '') }), fields.unit && unit()),
    readings: () => row(
      needed('readings', { rows: 1, style: 'grow' }), unit(),
      fields.exclude && text('exclude'), fields.single && check('single')),
    interval: () => slot(row(['low', 'high'].map(key => needed(key, { paths: null, style: 'short' })), unit()), at('interval')),
    constant: () => row(selectField(fields, 'constant', {
      label: t('input.constant'), required: true, paths: at('constant'),
      choices: [['', '—'], ...setup.constants.map(name => [name, name])],
    }), fields.unit && unit()),
    summary: () => row(
      ['mean', 's', 'n'].map(key => needed(key, { style: 'short', paths: at(`summary.${key}`) })),
      fields.unit && unit(), fields.single && check('single')),
  };
  return [own[input.kind](), fields.difference && check('difference')];
}

export function inputCard(input, remove) {
  const path = () => `inputs.${input.name.trim()}`;
  const body = h('div', {}, input.opaque === undefined && kindFields(input, path));
  const sources = h('div.sources');
  const drawSources = () => fill(sources, input.sources.map(source =>
    sourceForm(source, () => `${path()}.sources.${input.sources.indexOf(source)}`, () => {
      input.sources.splice(input.sources.indexOf(source), 1);
      drawSources();
      adding.focus();
      touch(sources);
    })));
  const adding = sourceMenu(t('source.add.to', input.name), source => {
    input.sources.push(source);
    drawSources();
    sources.lastChild.querySelector('.row input, .row select')?.focus();
    touch(sources);
  });
  const kinds = KINDS.filter(kind => kind !== 'summary' || 'mean' in input.fields).map(kind => [kind, t(`kind.${kind}`)]);
  const choice = segments(t('kind', input.name), kinds, input.kind, kind => {
    input.kind = kind;
    if (kind === 'constant' && setup.constants.includes(input.name)) input.fields.constant ??= input.name;
    fill(body, kindFields(input, path));
  });
  const name = input.free
    ? textField(input, 'name', { label: t('input.name'), style: 'name', required: true }) : h('h3', {}, symbol(input.name));
  const others = Object.keys(input.rest);
  drawSources();
  return slot(h('div.card.input', { role: 'group', 'aria-label': t('input', input.name) },
    h('div.head', {}, name, input.opaque === undefined && choice, removeButton(t('input.remove', input.name), remove)),
    input.opaque === undefined ? [body, sources, adding] : h('p.hint', {}, t('in-text', input.name)),
    others.length > 0 && h('p.hint', {}, t('in-text', others.join(', ')))), () => [path()]);
}
