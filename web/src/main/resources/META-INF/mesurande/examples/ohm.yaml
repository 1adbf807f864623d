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
    readings: 19.6 ; 19.8 ; 19.5 ; 19.9 ; 19.6
    unit: mA
outputs:
  R:
    formula: U / I
    reference: 510 Ω
