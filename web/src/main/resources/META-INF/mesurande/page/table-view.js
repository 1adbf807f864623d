// What Series and Line share: cells that are pasted or a file that is dropped, its columns, and excluded points.
import { conventionCard } from './convention.js';
import { button, fill, fold, h, menu } from './dom.js';
import { filled, removeButton, row, selectField, setChoices, textField } from './fields.js';
import { live } from './live.js';
import { pickablePoints } from './plot-points.js';
import { slot } from './problems.js';
import { resultPanel } from './result.js';
import { setup, t } from './setup.js';
import { recall, remember } from './store.js';
import { toast } from './toast.js';
import { acceptDrops, base64, fileButton } from './transfer.js';

const READING = ['worksheet', 'separator', 'decimal', 'header', 'first-line', 'last-line', 'encoding'];
const RERANKING = ['column', ...READING];
const CHOICES = { separator: ['semicolon', 'comma', 'tab', 'space', 'none'], decimal: ['comma', 'point'] };

/** A table that cannot be read yet may only need its columns chosen. */
const UNNAMED = Array.from({ length: 12 }, (_, index) => ({ position: index + 1 }));

const ranks = fields => fields.exclude?.match(/\d+/g) ?? [];

/** The number of rows, or of cells if there is one row. */
const size = text => text.trim().split(text.trim().includes('\n') ? '\n' : /[;\s]+/).length;

function readingField(fields, key) {
  const options = { label: t(`table.${key}`), paths: [key] };
  const choices = CHOICES[key]?.map(choice => [choice, t(`table.${choice}`)]);
  return choices ? selectField(fields, key, { ...options, choices: [['', t('automatic')], ...choices] })
    : textField(fields, key, { ...options, placeholder: t('automatic') });
}

/**
 * view and command: their names. controls(fields, columnField): the view's own part of the form.
 * complete(body): a last look at what is sent.
 */
export function tableView({ view, command, controls, complete = body => body }) {
  const examples = setup.examples[view];
  const ofExample = ({ id, text }) => ({ text, fields: {}, example: id });
  let state = recall(view) ?? ofExample(examples[0]);
  if (state.example) state = ofExample(examples.find(({ id }) => id === state.example) ?? examples[0]);
  let columns = [];
  let lastSize = 0;
  let focusedRank = null;

  const form = h('div.stack', { oninput: changed });
  const panel = resultPanel({ form, refresh, request: () => ({ command, query: {}, body: JSON.stringify(body()) }) });
  const requests = live(question, answered);

  function body() {
    return complete({ ...filled(state.fields), file: state.file ?? { name: t('table.pasted'), text: state.text } });
  }

  function question() {
    return state.file || state.text.trim()
      ? { path: `page/${command}`, body: { ...body(), explain: panel.wantsWorking() } }
      : { answer: { invitation: t(`invitation.${view}`) } };
  }

  function refresh() {
    panel.busy();
    remember(view, state);
    return requests.refresh();
  }

  /** Ranks would fall on other points once rows come or go, or in another series, so exclusions do not outlive that. */
  function changed(event) {
    state.example = undefined;
    const { name } = event.target;
    const moved = name === 'text' ? size(state.text) !== lastSize || event.inputType === 'insertFromPaste' : RERANKING.includes(name);
    lastSize = size(state.text);
    if (moved && ranks(state.fields).length) {
      exclude([]);
      toast(t('exclude.cleared'));
    }
    refresh();
  }

  function exclude(list) {
    state.fields.exclude = list.sort((a, b) => a - b).join(' ; ');
    form.querySelector('[name=exclude]').value = state.fields.exclude;
  }

  /** Of several series side by side, the one whose point is chosen is then shown alone. */
  function toggle(rank, byKeyboard, series) {
    const column = series && columns.find(({ name, position }) => name === series.name || series.name.endsWith(`#${position}`));
    if (column) form.querySelector('[name=column]').value = state.fields.column = String(column.position);
    const before = ranks(state.fields);
    exclude(before.includes(rank) ? before.filter(other => other !== rank) : [...before, rank]);
    focusedRank = byKeyboard ? rank : null;
    state.example = undefined;
    refresh();
  }

  function columnChoices() {
    const label = ({ name, unit, position }) => (name || t('table.column', position)) + (unit ? ` (${unit})` : '');
    return [['', t('automatic')], ...columns.map(column => [String(column.position), label(column)])];
  }

  function answered(answer) {
    panel.show(answer);
    columns = answer.json?.columns ?? (!answer.problem ? [] : columns.length ? columns : UNNAMED);
    form.querySelectorAll('.column select').forEach(control => setChoices(control, columnChoices(), control.value));
    if (!answer.html) return;
    const plots = [...panel.report.querySelectorAll('figure > svg')].filter(svg => svg.querySelector('[data-rank]'));
    const { suspects = [], series = [] } = answer.json;
    plots.forEach((svg, index) => pickablePoints(svg, ranks(state.fields),
      (rank, byKeyboard) => toggle(rank, byKeyboard, series.length === plots.length && series[index])));
    plots[0]?.after(h('p.hint', {}, suspects.length > 0 && `${t('suspects', suspects.join(' ; '))} `, t('exclude.hint')));
    if (plots.length === 1) panel.report.prepend(plots[0].parentElement);
    if (focusedRank) panel.report.querySelector(`[data-rank="${focusedRank}"]`)?.focus();
    focusedRank = null;
  }

  function draw() {
    const { fields, file } = state;
    const columnField = key => selectField(fields, key, { label: t(`${view}.${key}`), choices: columnChoices(), style: 'column', paths: [key] });
    const cells = file
      ? slot(h('div.file', {}, h('p', {}, h('strong', {}, file.name), removeButton(t('table.remove'), clear))), [''])
      : textField(state, 'text', {
        label: t('table.cells'), hint: t('table.hint'), placeholder: t(`${view}.sample`), rows: 8, style: 'code.lines.cells', paths: [''],
      });
    lastSize = size(state.text);
    fill(form,
      h('section.card', {}, h('h2.unseen', {}, t('table')), cells,
        fold(t('table.reading'), READING.some(key => fields[key]), row(READING.map(key => readingField(fields, key))))),
      h('section.card', {}, h('h2', {}, t(`${view}.options`)), controls(fields, columnField,
        textField(fields, 'exclude', { label: t('exclude'), placeholder: t('exclude.none'), paths: ['exclude'] }))),
      conventionCard(fields));
  }

  function replace(next, message) {
    const before = state;
    [state, columns] = [next, []];
    draw();
    refresh();
    if (message && !before.example && (before.file || before.text)) toast(message, () => replace(before));
  }

  function clear() {
    replace({ text: '', fields: {} }, t('replaced.new'));
    form.querySelector('textarea').focus();
  }

  const open = (name, bytes) => replace({ text: '', file: { name, base64: base64(bytes) }, fields: {} }, t('replaced.file', name));
  const toolbar = h('div.toolbar', {},
    button('button.primary', t(`${view}.new`), clear),
    menu(t('examples'), examples.map(example => ({
      label: t(`example.${example.id}`), note: t(`example.${example.id}.note`),
      action: () => replace(ofExample(example), t('replaced.example')),
    }))),
    fileButton(t('open'), null, open));
  const element = h('div.view', {}, toolbar, h('div.entry', {}, form), panel.element);
  acceptDrops(element, open);
  draw();
  refresh();
  return { element, stop: requests.stop };
}
