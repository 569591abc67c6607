format: 1
extends: building.yaml
name: Base isolation
retrofit_cost: 750000
loss_curve:
  onset: {return_period: 100}
  control: {return_period: 1000}
  collapse: {return_period: 2500}
sismabonus: {damage_limitation: 300%, life_safety: 130%}
