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
    readings: 6.66 ; 6.73 ; 6.63 ; 6.76 ; 6.67
    unit: mA
outputs:
  R:
    formula: U / I
    reference: 1.5 kΩ
