// The form's own state, to and from a sheet's tree. Whatever the form does not show stays in a `rest`, untouched.
import { CONVENTION_KEYS } from './convention.js';
import { filled } from './fields.js';

export const KINDS = ['value', 'readings', 'interval', 'constant', 'summary'];
export const SIZES = ['u', 'half-width', 'width', 'expanded'];
const MOST_CARDS = 200;

const isText = node => typeof node === 'string';
const isMapping = node => typeof node === 'object' && !Array.isArray(node);
const isTexts = node => Array.isArray(node) && node.every(isText);
const pick = (node, keys) => Object.fromEntries(Object.entries(node).filter(([key]) => keys.includes(key)));
const omit = (node, keys) => Object.fromEntries(Object.entries(node).filter(([key]) => !keys.includes(key)));

/** Returns [the fields that are text, or lists of texts under the `listed` keys; everything else]. */
function split(node, keys, listed = []) {
  const shown = keys.filter(key => isText(node[key]) || (listed.includes(key) && isTexts(node[key])));
  return [Object.fromEntries(shown.map(key => [key, [node[key]].flat().join(' ; ')])), omit(node, shown)];
}

export const newInput = name => ({ name, kind: 'value', fields: {}, sources: [], rest: {} });
export const newOutput = () => ({ text: '', fields: {}, rest: {} });

function readInput([name, given]) {
  const node = isText(given) ? { value: given } : given;
  const opaque = { ...newInput(name), opaque: given };
  if (!isMapping(node)) return opaque;
  const kinds = KINDS.filter(kind => kind in node);
  const kind = kinds[0] ?? 'value';
  const sources = [node.sources || []].flat();
  const own = kind === 'readings' ? ['exclude', 'single'] : kind === 'summary' ? ['single'] : [];
  let [fields, rest] = split(omit(node, ['sources']), [kind, 'unit', 'difference', ...own], ['readings', 'interval', 'exclude']);
  if (kind === 'summary' && isMapping(node.summary)) {
    const [summary, unknown] = split(node.summary, ['mean', 's', 'n']);
    if (Object.keys(unknown).length) return opaque;
    [fields, rest] = [{ ...fields, ...summary }, omit(rest, ['summary'])];
  } else if (kind === 'summary') {
    return opaque;
  } else if (kind === 'interval') {
    const ends = /^([^;[\]]*);([^;[\]]*)$/.exec(fields.interval) ?? /^\[([^;]*);([^;]*)\]([^;]*)$/.exec(fields.interval);
    if (!ends) return opaque;
    [fields.low, fields.high] = [ends[1], ends[2]].map(end => `${end.trim()} ${ends[3]?.trim() ?? ''}`.trim());
  }
  return kinds.length > 1 || kind in rest || !sources.every(isMapping) ? opaque : { name, kind, fields, sources, rest };
}

function writeInput({ kind, fields, sources, rest, opaque }) {
  if (opaque !== undefined) return opaque;
  const text = key => (fields[key] ?? '').trim();
  const main = kind === 'interval' ? `${text('low')} ; ${text('high')}`
    : kind === 'summary' ? { mean: text('mean'), s: text('s'), n: text('n') } : text(kind);
  const own = kind === 'readings' ? ['exclude', 'single'] : kind === 'summary' ? ['single'] : [];
  // An instrument may give the value itself, as a resistor's bands do.
  const given = kind === 'value' && !main && sources.some(source => source.instrument) ? {} : { [kind]: main };
  const node = { ...given, ...filled(pick(fields, ['unit', 'difference', ...own])), ...rest };
  if (sources.length) {
    node.sources = sources.map(source => ({ ...(source.instrument ? {} : pick(source, SIZES)), ...filled(source) }));
  }
  return Object.keys(node).join() === 'value' ? main : node;
}

function readOutput([name, given]) {
  const node = isText(given) ? { formula: given } : given;
  if (!isMapping(node) || !isText(node.formula ?? '')) return null;
  const [fields, rest] = split(omit(node, ['formula']), ['unit', 'reference', 'lower', 'upper', 'threshold'], ['reference']);
  return { text: `${name} = ${node.formula ?? ''}`, fields, rest, references: node.reference };
}

function writeOutput(output) {
  const node = { formula: formulaOf(output), ...filled(output.fields), ...output.rest };
  if (isText(node.reference)) {
    const unchanged = [output.references].flat().join(' ; ') === node.reference;
    const several = node.reference.split(/;(?![^[]*\])/).map(item => item.trim()).filter(Boolean);
    node.reference = unchanged ? output.references : several.length === 1 ? several[0] : several;
  }
  return Object.keys(node).length === 1 ? node.formula : node;
}

/** A formula typed without "name =" is called y. */
export const nameOf = ({ text }) => (text.includes('=') ? text.split('=')[0].trim() : 'y');
export const formulaOf = ({ text }) => text.slice(text.indexOf('=') + 1).trim();
export const typedOutputs = model => model.outputs.filter(output => output.text.trim());
export const shownInputs = model => model.inputs.filter(input => !input.parked);

/** Returns null for a tree that only the text can show. */
export function fromTree(tree) {
  const [inputs, given] = [tree.inputs || {}, tree.outputs || {}];
  if (!isMapping(inputs) || !isMapping(given) || Object.keys(inputs).length > MOST_CARDS) return null;
  const outputs = Object.entries(given).map(readOutput);
  if (outputs.includes(null) || Object.keys(given).some(name => name.includes('='))) return null;
  const [fields, rest] = split(omit(tree, ['inputs', 'outputs']), ['format', 'title', ...CONVENTION_KEYS]);
  const coverage = isMapping(rest.coverage ?? '') ? Object.entries(rest.coverage) : [];
  if (coverage.length === 1 && isText(coverage[0][1])) {
    fields.coverage = coverage[0].join(' = ');
    delete rest.coverage;
  }
  return { fields, rest, inputs: Object.entries(inputs).map(readInput), outputs: outputs.length ? outputs : [newOutput()] };
}

export function toTree(model) {
  const tree = filled(pick({ format: '', title: '', ...model.fields }, ['format', 'title', ...CONVENTION_KEYS]));
  const outputs = typedOutputs(model);
  if (model.fields.coverage) tree.coverage = Object.fromEntries([model.fields.coverage.split(' = ')]);
  tree.inputs = Object.fromEntries(shownInputs(model).map(input => [input.name.trim(), writeInput(input)]));
  if (outputs.length) tree.outputs = Object.fromEntries(outputs.map(output => [nameOf(output), writeOutput(output)]));
  return { ...tree, ...omit(model.rest, Object.keys(tree)) };
}

/** Returns the path of a name that is given twice, which a tree cannot hold. */
export function repeatedName(model) {
  const paths = [
    ...shownInputs(model).map(input => `inputs.${input.name.trim()}`),
    ...typedOutputs(model).map(output => `outputs.${nameOf(output)}`),
  ];
  return paths.find((path, index) => paths.indexOf(path) < index);
}

/**
 * Gives each name in the formulas its input. One that the formulas stop naming is parked with what was typed in it,
 * until its name comes back. Returns true if the sheet has changed.
 */
export function followNames(model, names) {
  if (names.includes(null)) return false;
  const before = shownInputs(model);
  const wanted = new Set(names.flat());
  typedOutputs(model).forEach(output => wanted.delete(nameOf(output)));
  const cited = JSON.stringify([model.rest, typedOutputs(model).map(output => writeOutput(output).reference)]);
  for (const input of model.inputs) {
    const named = wanted.delete(input.name.trim());
    const needed = named || input.free || cited.includes(JSON.stringify(input.name));
    input.parked = !needed && Boolean(input.parked || input.named);
    input.named = named;
  }
  const typedIn = input => input.opaque || input.sources.length || Object.keys(filled(input.fields)).length;
  model.inputs = [
    ...model.inputs.filter(input => !input.parked || typedIn(input)),
    ...[...wanted].map(name => ({ ...newInput(name), named: true })),
  ];
  const after = shownInputs(model);
  return after.length !== before.length || after.some((input, index) => input !== before[index]);
}
