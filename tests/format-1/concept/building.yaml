# A concrete frame at concept design: no analysis results and no inventory yet.
# Geometry, strength and hazard: the four-storey frame of O'Reilly and Calvi (2020), Table 1.
# Stiffnesses, dispersions, costs, collapse and the loss functions are illustrative.
format: 1
name: Four-storey concrete frame, concept design
currency: USD
replacement_cost: 8000000
storeys:
  - {height: 4.57, mass: 352, stiffness: 73700}
  - {height: 3.96, mass: 352, stiffness: 73700}
  - {height: 3.96, mass: 352, stiffness: 73700}
  - {height: 3.96, mass: 352, stiffness: 73700}
hazard:
  measure: SA(1.25)
  k0: 0.0000285
  k1: 2.39
  k2: 0.17
  spectrum_shape:
    - {period: 0, acceleration: 1}
    - {period: 0.15, acceleration: 2.4}
    - {period: 0.45, acceleration: 2.2}
    - {period: 0.8, acceleration: 1.45}
    - {period: 1.25, acceleration: 0.95}
    - {period: 2, acceleration: 0.56}
    - {period: 3, acceleration: 0.33}
structure:
  system: rc_frame
  period: 1.25
  capacity:
    - {drift: 0.5%, base_shear: 1609, ductility: 0.71}
    - {drift: 1%, base_shear: 2475, ductility: 1.21}
    - {drift: 1.75%, base_shear: 2899, ductility: 2}
    - {drift: 2.5%, base_shear: 2899, ductility: 2.85}
  drift_dispersion: 0.35
  acceleration_dispersion: 0.35
loss_functions: loss-functions.csv
collapse: {intensity: 1.5, dispersion: 0.45}
limit_states: auto
