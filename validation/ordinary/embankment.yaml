# The fill falls away behind, but the whole active wedge lies under its level top.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 34}
  gravel: {unit_weight: 19, friction_angle: 34}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.7, heel: 1.3, thickness: 0.5}
ground:
  backfill: fill
  foundation: gravel
  embedment: 0.8
  profile: [[1.1, 4.5], [5, 4.5], [14, 0.5]]
