format: 1
extends: building.yaml
name: Steel bracing
retrofit_cost: 300000
loss_curve:
  control: {return_period: 200}
  collapse: {return_period: 2000}
sismabonus: {damage_limitation: 160%, life_safety: 110%}
