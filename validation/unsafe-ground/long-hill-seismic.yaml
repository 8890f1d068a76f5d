# The hill, 200 m long, cannot stand the earthquake (28.8° + 6.7° > 34°), so the wall at its foot must not pass.
soils:
  fill: {unit_weight: 19, friction_angle: 34}
  base: {unit_weight: 19, friction_angle: 34}
wall:
  stem: {height: 2, top_thickness: 0.3}
  footing: {toe: 0.5, heel: 1.6, thickness: 0.4}
ground:
  backfill: fill
  foundation: base
  embedment: 0.8
  profile:
  - [0.8, 2.4]
  - [5, 2.4]
  - [205, 112.4]
seismic: {ag: 0.25, f0: 2.4, subsoil: B}
