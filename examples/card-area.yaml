# Figures from "Mesure et incertitudes au lycée" (éduscol, 2021).
title: Aire d'une carte bancaire
inputs:
  largeur: {interval: "[53,5 ; 54,5] mm"}
  longueur: {interval: "[85,0 ; 86,0] mm"}
outputs:
  A: largeur × longueur
