// The Series view: the statistics of repeated observations.
import { fold } from './dom.js';
import { row, selectField, textField } from './fields.js';
import { t } from './setup.js';
import { tableView } from './table-view.js';

function controls(fields, columnField, exclusions) {
  const text = (key, placeholder) => textField(fields, key, { label: t(`series.${key}`), placeholder, paths: [key] });
  const histogram = selectField(fields, 'histogram', {
    label: t('series.histogram'), paths: ['histogram'],
    choices: [['', t('histogram.counts')], ...['frequencies', 'density'].map(id => [id, t(`histogram.${id}`)])],
  });
  return [
    row(columnField('column'), text('unit'), exclusions),
    fold(t('more'), ['formula', 'probability', 'bins', 'histogram'].some(key => fields[key]),
      row(text('formula', 'R = U / I'), text('probability', t('probability.sample')), text('bins', t('automatic')), histogram)),
  ];
}

export const seriesView = () => tableView({ view: 'series', command: 'stats', controls });
