# Figures from "Incertitudes de mesure : une approche normative" (D. Barchiesi).
title: Tension lue dix fois, calibre 500 V
policy: barchiesi
inputs:
  U:
    unit: V
    summary: {n: 10, mean: 120.56425, s: 6.25645}
    sources:
      - instrument: class
        range: 500 V
        class: 1
