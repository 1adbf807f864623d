# Figures from "Quantifying Uncertainty in Analytical Measurement" (EURACHEM/CITAC), example A1.
title: A calibration standard of cadmium
coverage: {k: 2}
inputs:
  mass: 100.28(5) mg
  purity: {interval: 0.9998 ; 1.0000}
  volume:
    value: 100 mL
    sources:
      - {instrument: glassware, kind: flask, shape: triangular, temperature-range: 4 K}
      - {name: repeatability, u: 0.02 mL}
outputs:
  c:
    formula: mass * purity / volume
    unit: mg/L
