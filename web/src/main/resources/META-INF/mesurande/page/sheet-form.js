// A sheet as a form: the formulas, a card for each input, then how the result is written.
import { conventionCard } from './convention.js';
import { button, fill, fold, h, touch } from './dom.js';
import { filled, removeButton, row, selectField, textField } from './fields.js';
import { inputCard } from './input-card.js';
import { slot } from './problems.js';
import { t } from './setup.js';
import { nameOf, newInput, newOutput, shownInputs } from './sheet-model.js';

const recap = output => Object.values(filled(output.fields)).join(' · ');

function outputForm(output, index, remove) {
  const at = (...keys) => () => keys.map(key => `outputs.${nameOf(output)}${key && `.${key}`}`);
  const text = key => textField(output.fields, key, { label: t(`output.${key}`), paths: at(key), style: 'short' });
  const formula = textField(output, 'text', {
    label: t(index ? 'output.next' : 'output.formula'), placeholder: 'v = d / t', style: 'formula',
    hint: !index && t('output.hint'), paths: at('formula', ''),
  });
  const others = Object.keys(output.rest);
  return h('div.output', { oninput: event => fill(event.currentTarget.querySelector('b'), recap(output)) },
    h('div.head', {}, formula, remove && removeButton(t('output.remove'), remove)),
    fold([t('output.more'), h('b', {}, recap(output))], false,
      row(text('unit'), text('reference')), row(text('lower'), text('upper'), text('threshold'))),
    others.length > 0 && h('p.hint', {}, t('in-text', others.join(', '))));
}

function coverageField(model) {
  const level = percent => [`probability = 0.${percent}`, t('coverage.probability', percent)];
  model.fields.coverage = model.fields.coverage?.replace(/^probability = 0,(9[59])$/, 'probability = 0.$1');
  return selectField(model.fields, 'coverage', {
    label: t('coverage'), paths: ['coverage'],
    choices: [['', t('convention.usual')], ['k = 1', t('coverage.standard')], ['k = 2', t('coverage.factor', 2)], level(95), level(99)],
  });
}

function trialsField(settings) {
  const choices = [1e5, 1e6, 2e6].map(count => [String(count), t('trials.count', count.toLocaleString('fr'))]);
  return selectField(settings, 'trials', { label: t('trials'), choices: [['', t('trials.none')], ...choices] });
}

/** settings.trials is the page's own, and no part of the sheet. */
export function sheetForm(model, settings) {
  const cards = new WeakMap();
  const outputs = h('div');
  const inputs = h('div.stack');
  const formulaAt = index => outputs.querySelectorAll('.formula input')[index];

  function drawOutputs() {
    fill(outputs, model.outputs.map((output, index) => outputForm(output, index, model.outputs.length > 1 && (() => {
      model.outputs.splice(index, 1);
      drawOutputs();
      formulaAt(0).focus();
      touch(outputs);
    }))));
  }

  /** Cards that stay are not moved, so that the one being typed in keeps the focus. */
  function drawInputs() {
    const shown = shownInputs(model).map(input => {
      if (!cards.has(input)) cards.set(input, inputCard(input, () => removeInput(input)));
      cards.get(input).querySelector('.head > .remove').hidden = !input.free && input.named !== false;
      return cards.get(input);
    });
    [...inputs.children].filter(card => !shown.includes(card)).forEach(card => card.remove());
    shown.forEach((card, index) => inputs.children[index] === card || inputs.insertBefore(card, inputs.children[index]));
  }

  function removeInput(input) {
    model.inputs.splice(model.inputs.indexOf(input), 1);
    drawInputs();
    formulaAt(0).focus();
    touch(inputs);
  }

  function addInput() {
    const taken = model.inputs.map(input => input.name);
    let name = 'x';
    for (let rank = 2; taken.includes(name); rank++) name = `x${rank}`;
    model.inputs.push({ ...newInput(name), free: true });
    drawInputs();
    inputs.lastChild.querySelector('input').select();
    touch(inputs);
  }

  function addOutput() {
    model.outputs.push(newOutput());
    drawOutputs();
    formulaAt(model.outputs.length - 1).focus();
  }

  const title = textField(model.fields, 'title', { label: t('title'), placeholder: t('title.sample'), style: 'title', paths: ['title'] });
  const others = Object.keys(model.rest);
  drawOutputs();
  drawInputs();
  return {
    element: h('div.stack', {},
      h('section.card', {}, h('h2.unseen', {}, t('model')), title, outputs, button('link.add', t('output.add'), addOutput)),
      h('h2.unseen', {}, t('inputs')),
      inputs,
      button('link.add', t('input.add'), addInput),
      others.length > 0 && slot(h('div.kept', {}, h('p.hint', {}, t('in-text', others.join(', ')))), others),
      conventionCard(model.fields, coverageField(model), !model.rest['monte-carlo'] && trialsField(settings))),
    drawInputs,
    focus: () => formulaAt(0).focus(),
    /** Shows the title and the first output's further fields again, after the model has cleared them. */
    reread() {
      title.querySelector('input').value = model.fields.title ?? '';
      const [first] = model.outputs;
      outputs.firstChild.querySelectorAll('details input').forEach(control => { control.value = first.fields[control.name] ?? ''; });
      fill(outputs.querySelector('b'), recap(first));
    },
  };
}
