# The footing is 1 m long and 2.95 m wide. The shorter side is the B of the formula, which gives about 604 kPa.
code: none
soils:
  fill: {unit_weight: 19, friction_angle: 30}
  sub: {unit_weight: 19, friction_angle: 32, cohesion: 5}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 2.0, thickness: 0.5}
ground: {backfill: fill, foundation: sub, embedment: 1.0}
analysis:
  bearing: {length: 1}
