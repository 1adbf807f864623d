# A resistance from one voltage and four readings of the current, less that of the leads.
title: Loi d'Ohm
inputs:
  U:
    value: 10,00 V
    sources:
      - instrument: multimeter # the maker states 0,5 % + 8 digits
        percent: 0,5
        digits: 8
        resolution: 0,01 V
  I:
    readings: 19,66 ; 19,64 ; 19,68 ; 19,67
    unit: mA
  r: 0,20 ± 0,05 Ω
outputs:
  R:
    formula: U / I - r
    unit: Ω
    reference: 510 Ω
  P: U * I
