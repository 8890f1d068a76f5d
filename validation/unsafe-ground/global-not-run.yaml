# No circle fits above the rock, but the hill can slide along it. The surface [[-3.17, 0.8], [0, 0], [4.6, 0],
# [21.93, 10.99], [32.88, 21]] has a utilisation of 1.11.
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  base: {unit_weight: 19, friction_angle: 32}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 3.4, thickness: 0.5}
ground:
  backfill: fill
  foundation: base
  embedment: 0.8
  bedrock: 0
  profile:
  - [1.2, 4.5]
  - [30, 21]
