format: 1
extends: building.yaml
name: Concrete frame school
limit_states:
  - {name: first cracks, intensity: 0.12, dispersion: 0.4, loss: 0}
  - {name: heavy damage, intensity: 0.4, dispersion: 0.4, loss: 20%}
  - {name: replacement, intensity: 0.85, dispersion: 0.45, loss: 60%}
