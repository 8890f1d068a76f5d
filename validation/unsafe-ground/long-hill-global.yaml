# The critical slip reaches the top of a hill 65 m long. The circle at (-1.59, 79.82), of radius 79.98, has a
# utilisation of 1.044.
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  base: {unit_weight: 19, friction_angle: 32}
wall:
  stem: {height: 2.5, top_thickness: 0.3}
  footing: {toe: 0.6, heel: 2.4, thickness: 0.4}
ground:
  backfill: fill
  foundation: base
  embedment: 0.8
  profile:
  - [0.9, 2.9]
  - [3.3, 2.9]
  - [68.3, 39.3]
