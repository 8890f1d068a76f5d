# The water is higher in front, and comes up behind. The mean gradient is 0.306 against 0.295, and Khosla's exit gradient
# 0.470 against 0.443.
soils:
  f: {unit_weight: 18.5, friction_angle: 36}
  s: {unit_weight: 18.5, friction_angle: 36}
wall:
  stem: {height: 2.6, top_thickness: 0.4}
  footing: {toe: 5, heel: 1.5, thickness: 0.8}
ground:
  backfill: f
  foundation: s
  embedment: 0.8
  level: 0.8
  water: {behind: 0.8, front: 3.4}
