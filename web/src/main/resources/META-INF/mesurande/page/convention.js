// How results are written: the policy, and what may override it.
import { fold, h } from './dom.js';
import { row, selectField } from './fields.js';
import { plugins, t } from './setup.js';

export const CONVENTION_KEYS = ['policy', 'rule', 'style', 'notation'];

/** The card that sets CONVENTION_KEYS on an object, with a view's own further fields. */
export function conventionCard(owner, ...further) {
  const policies = plugins('policy');
  const description = h('p.hint');
  const describe = () => {
    description.textContent = policies.find(policy => policy.id === (owner.policy || 'eduscol-2021'))?.description ?? '';
  };
  const select = (key, first, choices, onchange) =>
    selectField(owner, key, { label: t(`convention.${key}`), choices: [['', first], ...choices], paths: [key], onchange });
  const worded = (key, values) => select(key, t('convention.usual'), values.map(value => [value, t(`${key}.${value}`)]));
  const ids = list => list.map(plugin => [plugin.id, plugin.id]);
  const policy = select('policy', t('convention.default'), ids(policies), describe);
  policy.append(description);
  describe();
  return h('section.card.convention', {},
    h('h2', {}, t('convention')),
    row(policy, further.slice(0, 1)),
    fold(t('more'), Boolean(owner.rule || owner.style || owner.notation), row(
      worded('style', ['pm', 'concise', 'separate']),
      worded('notation', ['decimal', 'scientific', 'engineering']),
      select('rule', t('convention.usual'), ids(plugins('rule'))),
      further.slice(1))));
}
