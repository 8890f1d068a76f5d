# The fill has a cu, and its undrained thrust is zero. The case that governs is drained fill on undrained clay, where
# bearing is 1.25.
soils:
  fill: {unit_weight: 19, friction_angle: 28, undrained_strength: 60}
  base: {unit_weight: 19, friction_angle: 27, cohesion: 10, undrained_strength: 36}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 2.6, thickness: 0.5}
ground: {backfill: fill, foundation: base, embedment: 0.8}
loads:
- {type: uniform, value: 10, category: G}
