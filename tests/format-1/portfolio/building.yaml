# One of two kinds of school in a portfolio. Every figure here is illustrative.
#   quakeloss portfolio exposure.csv --hazard hazard.csv --by district
format: 1
name: Masonry school
intensity_measure: PGA
hazard: {file: hazard.csv, site: 1}
limit_states:
  - {name: first cracks, intensity: 0.08, dispersion: 0.4, loss: 0}
  - {name: heavy damage, intensity: 0.22, dispersion: 0.4, loss: 20%}
  - {name: replacement, intensity: 0.45, dispersion: 0.45, loss: 60%}
