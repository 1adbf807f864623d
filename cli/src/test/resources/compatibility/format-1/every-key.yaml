format: 1
title: Toutes les clés
policy: gum
rule: bankers
style: pm
notation: decimal
coverage: {k: 2}
inputs:
  a: 10,0 ± 0,3 mm
  b: {readings: "4,0 ; 9,9 ; 5,0 ; 6,0", unit: mm, exclude: [2], single: true}
  c: {summary: {mean: 2 mm, s: 0.8 mm, n: 4}}
  d: {interval: 0 mm ; 6 mm}
  f: {readings: {file: readings.csv, column: L}}
  g: {readings: [2, 4, 6], unit: mm}
  k: {constant: c}
  t: {value: 2 °C, difference: true}
  s:
    value: 0 mm
    sources:
      - {name: certificat, expanded: 2 mm, k: 2, dof: 10}
      - {u: 1 mm}
      - {width: 6 mm}
      - {distribution: triangular, half-width: 6 mm}
      - {distribution: arcsine, half-width: 2 mm}
      - {distribution: trapezoidal, half-width: 6 mm, beta: 1}
      - {distribution: curvilinear, half-width: 3 mm, d: 3 mm}
      - {distribution: student, u: 1 mm, dof: 8}
  U:
    value: 5,00 V
    sources: [{instrument: workshop-meter, resolution: 0.01 V}]
correlations: [{between: [a, c], r: 0.5}]
simultaneous: [[f, g]]
outputs:
  y1: a + c
  y2: {formula: b + d, unit: cm, reference: [9 mm, a], threshold: 3, lower: 1 mm, upper: 2 cm}
  y3: f + g
  y4: s
  y5: k * t
  y6: U
monte-carlo: {trials: 10000, seed: 1}
