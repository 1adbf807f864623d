# {{example.lens.note}}
title: {{example.lens}}
inputs:
  d:
    readings: 9.9 ; 10.1 ; 9.7 ; 9.9 ; 10.0 ; 10.2 ; 9.9
    unit: cm
outputs:
  f:
    formula: d
    reference: 10 cm
