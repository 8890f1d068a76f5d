# The bank above the wall slides on the circle at (0.94, 12.96), of radius 8.71, which does not pass under the wall. Its
# utilisation is 1.21, as the same profile gives as a slope.
soils:
  fill: {unit_weight: 19, friction_angle: 30, cohesion: 4}
  base: {unit_weight: 20, friction_angle: 38}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 3, thickness: 0.5}
ground:
  backfill: fill
  foundation: base
  embedment: 0.8
  profile:
  - [1.2, 4.5]
  - [3, 4.5]
  - [8, 9.5]
