# The figures are for illustration: take yours from the meter's manual.
instrument:
  id: lab-meter
  name:
    fr: Multimètre de la salle 12
    en: Multimeter of room 12
  model: multimeter
  settings:
    percent: 0.5
    digits: 2
    ranges:
      - {range: 2 V, resolution: 1 mV}
      - {range: 20 V, resolution: 10 mV}
      - {range: 200 mA, resolution: 0.1 mA, percent: 1.2}
      - {range: 2 kΩ, resolution: 1 Ω, percent: 0.8, digits: 3}
