# Figures from Supplement 1 to the GUM (JCGM 101), 9.3. The first order misses the buoyancy terms.
title: Calibration of a 100 g weight
inputs:
  m_R: 100 000.000(50) mg # reference weight
  δm_R: 1.234(20) mg # added to balance the weight
  ρ_a: {interval: 1.10 ; 1.30, unit: kg/m³} # air
  ρ_W: {interval: 7000 ; 9000, unit: kg/m³} # weight
  ρ_R: {interval: 7950 ; 8050, unit: kg/m³} # reference weight
  ρ_0: 1.2 kg/m³
  m_nom: 100 g
outputs:
  δm: (m_R + δm_R) * (1 + (ρ_a - ρ_0) * (1/ρ_W - 1/ρ_R)) - m_nom
