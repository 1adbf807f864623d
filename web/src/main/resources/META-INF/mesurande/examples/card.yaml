# {{example.card.note}}
title: {{example.card}}
inputs:
  L:
    interval: 85.0 ; 86.0
    unit: mm
  l:
    interval: 53.5 ; 54.5
    unit: mm
outputs:
  A: L × l
