instrument:
  id: workshop-meter
  name: Multimètre de l'atelier
  model: multimeter
  settings: {percent: 1, digits: 1}
  example: [5.00 V, resolution=0.01 V]
