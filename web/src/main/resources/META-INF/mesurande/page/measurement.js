// The Measurement view. A sheet has two faces, its form and its text; `edited` names the one that was last changed.
import { button, fill, h, menu } from './dom.js';
import { segments, textField } from './fields.js';
import { live } from './live.js';
import { resultPanel } from './result.js';
import { setup, t } from './setup.js';
import { linkTo } from './share.js';
import { sheetForm } from './sheet-form.js';
import { followNames, formulaOf, fromTree, nameOf, repeatedName, shownInputs, toTree, typedOutputs } from './sheet-model.js';
import { quietSimulation } from './simulation.js';
import { recall, remember } from './store.js';
import { toast } from './toast.js';
import { acceptDrops, copy, decode, download, fileButton, fileName } from './transfer.js';

function ofExample({ id, text, tree }) {
  const model = fromTree(structuredClone(tree));
  const sample = { name: nameOf(model.outputs[0]), title: model.fields.title, fields: { ...model.outputs[0].fields } };
  return { face: 'form', edited: 'text', text, model, example: id, sample };
}

const ofText = text => ({ face: 'form', edited: 'text', text, model: null });

/** Whoever types another measurand over an example does not want that example's title, unit and reference. */
function leaveExample({ model, sample }) {
  const [output] = model.outputs;
  if (!sample || !output.text.includes('=') || nameOf(output) === sample.name) return false;
  if (model.fields.title === sample.title) model.fields.title = '';
  Object.keys(sample.fields).filter(key => output.fields[key] === sample.fields[key]).forEach(key => delete output.fields[key]);
  return true;
}

export function measurementView() {
  const examples = setup.examples.measurement;
  const settings = recall('simulation') ?? { trials: '100000', seed: String(1 + Math.floor(Math.random() * 99999)) };
  let state = recall('measurement') ?? ofExample(examples[0]);
  if (state.example) state = { ...ofExample(examples.find(({ id }) => id === state.example) ?? examples[0]), face: state.face };
  let form;
  let query = {};

  const editor = h('div', { oninput: changed });
  const notice = h('div');
  const faces = segments(t('face'), [['form', t('face.form')], ['text', t('face.text')]], state.face, showFace);
  const panel = resultPanel({
    form: editor, formats: ['python'], refresh, request: () => ({ command: 'eval', query, body: state.text }),
  });
  const requests = live(question, answered);

  function refresh() {
    panel.busy();
    remember('measurement', state);
    remember('simulation', settings);
    return requests.refresh();
  }

  function changed(event) {
    if (event.target.name !== 'trials') {
      state.edited = editor.firstChild === form?.element ? 'form' : 'text';
      state.example = undefined;
      fill(notice);
      if (state.edited === 'text') state.sample = undefined;
      if (state.edited === 'form' && leaveExample(state)) {
        state.sample = undefined;
        form.reread();
      }
    }
    refresh();
  }

  function question() {
    const { model, edited, text } = state;
    const repeated = edited === 'form' && repeatedName(model);
    if (repeated) return { answer: { problem: { status: 422, field: repeated, detail: t('name-twice') } } };
    return {
      path: 'page/sheet',
      body: {
        ...(edited === 'form' ? { tree: toTree(model) } : { text }),
        formulas: form ? typedOutputs(model).map(formulaOf) : undefined,
        trials: settings.trials || undefined, seed: settings.seed, explain: panel.wantsWorking(),
      },
    };
  }

  function answered(answer) {
    if (answer.text !== undefined) state.text = answer.text;
    if (state.edited === 'text' && !form) {
      state.model = answer.tree ? fromTree(answer.tree) : null;
      if (state.face === 'form') {
        // The form is drawn, then asked about again, so that it learns the names in its formulas.
        state.face = state.model ? 'form' : 'text';
        draw();
        refresh();
        return;
      }
    }
    if (form && answer.names) {
      const moved = followNames(state.model, answer.names);
      form.drawInputs();
      if (moved && state.edited === 'form') {
        refresh();
        return;
      }
    }
    remember('measurement', state);
    query = answer.query ?? {};
    const empty = form && !typedOutputs(state.model).length && !shownInputs(state.model).length;
    panel.show(empty ? { invitation: t('invitation.measurement') }
      : { ...answer, remark: answer.notSimulated && t('not-simulated', answer.notSimulated) });
    if (answer.html && !empty) quietSimulation(panel, answer.warnings);
  }

  function draw() {
    form = state.face === 'form' && state.model ? sheetForm(state.model, settings) : null;
    faces.querySelector(`[value=${state.face}]`).checked = true;
    fill(editor, form?.element ?? h('div.card', {}, textField(state, 'text', {
      label: t('sheet'), hint: t('sheet.hint'), rows: 20, style: 'code.lines', paths: [''],
    })));
  }

  /** Resolves with the text of what is typed now, or with null if the server cannot give it. */
  async function currentText() {
    const answer = state.edited === 'form' ? await refresh() : state;
    if (answer.text === undefined) toast(t('sheet.not-ready'));
    return answer.text ?? null;
  }

  async function showFace(face) {
    if (face === 'form') {
      state.face = 'form';
      await refresh();
      if (!form) toast(t('face.text-only'));
      return;
    }
    if (await currentText() !== null) state.face = 'text';
    if (state.face === 'text') state.edited = 'text';
    draw();
    refresh();
  }

  function replace(next, message) {
    const before = state;
    state = next;
    fill(notice);
    draw();
    refresh();
    if (message && !before.example) toast(message, () => replace(before));
  }

  function startAfresh() {
    replace({ face: 'form', edited: 'form', text: '', model: fromTree({}) }, t('replaced.new'));
    form.focus();
  }

  async function save() {
    const text = await currentText();
    if (text !== null) download(`${fileName(state.model?.fields.title ?? '')}.yaml`, text);
  }

  async function share() {
    const text = await currentText();
    if (text === null) return;
    const link = linkTo(text);
    const hint = t(await copy(link) ? 'share.copied' : 'share.hint');
    fill(notice, h('div.card', {}, textField({ link }, 'link', { label: t('share.link'), hint })));
    Object.assign(notice.querySelector('input'), { readOnly: true }).select();
  }

  const open = (name, bytes) => replace(ofText(decode(bytes)), t('replaced.file', name));
  const toolbar = h('div.toolbar', {},
    button('button.primary', t('new'), startAfresh),
    menu(t('examples'), examples.map(example => ({
      label: t(`example.${example.id}`), note: t(`example.${example.id}.note`),
      action: () => replace({ ...ofExample(example), face: state.face }, t('replaced.example')),
    }))),
    fileButton(t('open'), '.yaml,.yml,.json,.txt', open),
    button('button', t('save'), save),
    button('button', t('share'), share),
    faces);
  const element = h('div.view', {}, toolbar, h('div.entry', {}, notice, editor), panel.element);
  acceptDrops(element, open);
  draw();
  refresh();
  return {
    element,
    stop: requests.stop,
    openLink: ({ text, refusal }) => (refusal
      ? fill(notice, h('p.notice', { role: 'alert' }, refusal)) : replace(ofText(text), t('replaced.link'))),
  };
}
