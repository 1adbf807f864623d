policy:
  id: institute
  name:
    fr: L'incertitude élargie (k = 2) garde deux chiffres et s'arrondit par excès.
    en: The expanded uncertainty (k = 2) keeps two digits and is rounded up.
  digits: 2
  value-rule: bankers
  uncertainty-rule: up
  coverage: {k: 2}
