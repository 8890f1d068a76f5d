# Water flows under the base and up in front. With a flow net, an upper bound of rigid blocks falls from 345 to 190 kN/m:
# bearing is 1.68, or 1.19 if the passive resistance is counted.
soils:
  f: {unit_weight: 19, friction_angle: 32}
  s: {unit_weight: 19, friction_angle: 36}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 3.53, thickness: 0.5}
ground:
  backfill: f
  foundation: s
  embedment: 1
  water: {behind: 3.45, front: 1}
loads:
- {type: uniform, value: 10, category: G}
