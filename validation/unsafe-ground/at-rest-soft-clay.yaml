# The undrained active thrust of a soft backfill, 203 kN/m by Rankine, is more than that at rest. Sliding is 1.10.
soils:
  f: {unit_weight: 19, friction_angle: 30, undrained_strength: 10}
  s: {unit_weight: 20, friction_angle: 36}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 1, heel: 2.5, thickness: 0.5}
ground: {backfill: f, foundation: s, embedment: 1}
analysis: {pressure: at_rest}
loads:
- {type: uniform, value: 10, category: G}
