// The Line view: a straight line through two columns.
import { fold } from './dom.js';
import { checkField, row, textField } from './fields.js';
import { t } from './setup.js';
import { tableView } from './table-view.js';

function controls(fields, columnField, exclusions) {
  const text = (key, placeholder) => textField(fields, key, { label: t(`line.${key}`), placeholder, paths: [key] });
  return [
    row(columnField('x'), columnField('y')),
    row(text('ux', t('line.u.sample')), text('uy', t('line.u.sample'))),
    row(exclusions, checkField(fields, 'through-origin', { label: t('line.through-origin'), paths: ['through-origin'] })),
    fold(t('line.use'), ['at', 'invert', 'probability'].some(key => fields[key]),
      row(text('at'), text('invert'), text('probability', t('probability.sample')))),
  ];
}

const complete = body => ({ ...body, at: body.at?.split(';').filter(value => value.trim()) });

export const lineView = () => tableView({ view: 'line', command: 'fit', controls, complete });
