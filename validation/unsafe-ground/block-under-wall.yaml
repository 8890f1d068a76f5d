# A surface that is not a circle governs: [[-5.45, 0.8], [-3.12, -0.14], [-1.43, -0.77], [0, -1.3], [1.2, -1.73],
# [2.64, -1.07], [5, 0], [6.29, 1.52], [8.72, 4.5]] has a utilisation of 1.033 by Spencer, where circles give 0.92.
soils:
  fill: {unit_weight: 19, friction_angle: 30}
  base: {unit_weight: 20, friction_angle: 26.5}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 1.2, heel: 3.4, thickness: 0.5}
ground:
  backfill: fill
  foundation: base
  embedment: 0.8
  water: {behind: 1, front: 0}
loads:
- {type: uniform, value: 20, category: G}
