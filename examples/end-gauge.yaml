# Figures from the Guide to the expression of uncertainty in measurement, annex H.1.
title: Calibration of an end gauge
policy: gum
coverage: {probability: 99 %}
inputs:
  l_s: # length of the standard
    value: 50 000 623 nm
    sources:
      - {name: calibration of the standard, expanded: 75 nm, k: 3, dof: 18}
  d: # difference between the two gauges
    value: 215 nm
    sources:
      - {name: repeated observations, u: 5.8, dof: 24}
      - {name: random effects, u: 3.9, dof: 5}
      - {name: systematic effects, u: 6.7, dof: 8}
  α_s: # expansion coefficient of the standard
    value: 11.5e-6 /K
    sources: [{half-width: 2e-6}]
  θ: # temperature of the bed, from 20 °C
    value: -0.1 °C
    difference: true
    sources:
      - {name: mean temperature, u: 0.2}
      - {name: cyclic variation, distribution: arcsine, half-width: 0.5}
  δα: # difference in expansion coefficients
    value: 0 /K
    sources: [{half-width: 1e-6, dof: 50}]
  δθ: # difference in temperatures
    value: 0 K
    sources: [{half-width: 0.05, dof: 2}]
outputs:
  l: l_s + d - l_s * (δα * θ + α_s * δθ)
