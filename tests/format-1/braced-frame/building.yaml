# A steel braced frame: any system can be assessed from its displaced shape and damping coefficient.
# Every figure is illustrative.
format: 1
name: Five-storey steel braced frame
storeys:
  - {height: 4, mass: 420, stiffness: 520000}
  - {height: 3.5, mass: 420, stiffness: 500000}
  - {height: 3.5, mass: 420, stiffness: 440000}
  - {height: 3.5, mass: 420, stiffness: 360000}
  - {height: 3.5, mass: 340, stiffness: 260000}
hazard:
  eurocode8: {ag: 0.25, soil_factor: 1.2, tb: 0.15, tc: 0.5, td: 2}
structure:
  system: other
  shape: [0.25, 0.47, 0.67, 0.85, 1]
  damping_coefficient: 0.5
  yield_base_shear: 6200
  yield_drift: 0.35%
  post_yield_ratio: 3%
  p_delta: true
  drift_dispersion: 0.35
  acceleration_dispersion: 0.3
replacement_cost: 9000000
limit_states:
  - {name: braces yield, demand: PID, capacity: 0.35%, dispersion: 0.2, loss: 1%}
  - {name: damage control, demand: PID, capacity: 1%, dispersion: 0.3, loss: 15%}
  - {name: braces fracture, demand: PID, capacity: 2%, dispersion: 0.35, loss: 50%}
