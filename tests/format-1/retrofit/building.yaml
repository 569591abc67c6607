# An apartment block as it stands. The other files here extend it with a retrofit each:
#   quakeloss compare building.yaml bracing.yaml isolation.yaml --discount-rate 3%
# Every figure is illustrative.
format: 1
name: Apartment block as built
currency: EUR
replacement_cost: 2000000
loss_curve:
  onset: {return_period: 20, loss: 2%}
  control: {return_period: 50, loss: 20%}
  collapse: {return_period: 1000}
indirect: {ratio: 3, rebuild_days: 730}
sismabonus: {damage_limitation: 90%, life_safety: 85%}
