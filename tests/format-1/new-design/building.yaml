# An office designed for a target loss, as in Calvi, O'Reilly and Andreotti (2021), section 5.1.
# The structure is a candidate that the design command checks. Every figure is illustrative.
format: 1
name: Three-storey office, new design
currency: EUR
replacement_cost: 2400000
storeys:
  - {height: 3.5, mass: 300}
  - {height: 3.5, mass: 300}
  - {height: 3.5, mass: 300}
hazard:
  eurocode8: {ag: 0.2, soil_factor: 1, tb: 0.15, tc: 0.4, td: 2}
indirect:
  relocation: {cost_per_person_day: 35, area_per_person: 25, rebuild_cost_per_area: 1000, rebuild_days: 730}
design: {target_eal: 0.5%, drift: 0.5%, floor_acceleration: 0.3}
loss_curve:
  control: {drift: 0.5%, loss: 20%}
structure:
  system: rc_frame
  yield_base_shear: 2600
  yield_drift: 0.6%
  drift_dispersion: 0.3
