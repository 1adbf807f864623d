policy:
  id: workshop
  aliases: [atelier]
  name: {fr: Convention de l'atelier, en: The workshop's convention}
  publication: Quality manual
  two-digits-below: 6
  value-rule: truncate
  uncertainty-rule: up
  style: concise
  coverage: {k: 2}
  trailing-zeros: significant
