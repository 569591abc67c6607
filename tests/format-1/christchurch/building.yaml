# The four-storey eccentrically braced frame in Christchurch of Orumiyehi and Sullivan (2023), Appendix C.
# Every figure is the paper's. Its component-based result for this building is 0.07% a year.
format: 1
name: Christchurch braced frame
hazard: {k0: 0.000098, k1: 3.958, k2: 0.5495}
limit_states:
  - {name: zero loss, intensity: 0.14, return_period: 31, loss: 0}
  - {name: damage control, intensity: 0.4, return_period: 256, loss: 3%}
  - {name: replacement, intensity: 1.21, return_period: 5882, loss: 40%}
