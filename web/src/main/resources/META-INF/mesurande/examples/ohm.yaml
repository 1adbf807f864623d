# {{example.ohm.note}}
title: {{example.ohm}}
inputs:
  U:
    value: 10.00 V
    sources:
      - instrument: multimeter
        percent: 0.5
        digits: 8
        resolution: 0.01 V
  I:
    readings: 9.8 ; 10.3 ; 9.9 ; 10.4 ; 9.7 ; 10.1 ; 10.0 ; 10.3
    unit: mA
outputs:
  R:
    formula: U / I
    reference: 1000 Ω
