# Loose silt starts 0.3 m ahead of the toe, and the ground that the base pushes aside lies in it. By an upper bound of
# rigid blocks, bearing is at least 1.63.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  gravel: {unit_weight: 20, friction_angle: 38}
  silt: {unit_weight: 17, friction_angle: 22}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.55, heel: 1.6, thickness: 0.5}
ground:
  backfill: fill
  foundation: gravel
  embedment: 0.6
  layers:
    - {soil: silt, top: [[-0.31, 0.6], [-0.3, -20]]}
loads:
  - {type: uniform, value: 10}
