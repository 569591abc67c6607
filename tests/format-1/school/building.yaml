# Inventory, costs, demolition and threshold: Shahnazaryan, O'Reilly and Monteiro (2021).
# Hazard and drift model: O'Reilly and Monteiro (2019), for another three-storey infilled frame.
# Floor accelerations, yield drift and collapse are illustrative, so the result is not the paper's 0.12%.
format: 1
name: Three-storey school
currency: EUR
replacement_cost: 3929937
storeys: 3
hazard: {k0: 0.0007, k1: 2.0, k2: 0.30}
components: components.csv
inventory: inventory.csv
dependencies: dependencies.csv
demands:
  models:
    - {demand: PID, dispersion: 0.42, segments: [{a: 0.22%, b: 1.01}, {from: 0.82, b: 3.53}]}
    - {demand: PFA, floor: 0, dispersion: 0.30, a: 0.5, b: 1.0}
    - {demand: PFA, dispersion: 0.35, segments: [{a: 1.0, b: 0.95}, {from: 0.82, b: 0.5}]}
collapse: {intensity: 1.9, dispersion: 0.4}
demolition: {residual_drift: 1.5%, dispersion: 0.3, yield_drift: 0.5%}
replacement_threshold: 60%
