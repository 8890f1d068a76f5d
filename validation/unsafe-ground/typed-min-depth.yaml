# The least depth that is typed hides a slip with F = 0.83.
kind: slope
soils:
  a: {unit_weight: 19, friction_angle: 30}
ground:
  profile:
  - [0, 0]
  - [18, 10]
  layers:
  - {soil: a}
analysis:
  global_stability: {min_depth: 8}
