# A heavy strip stands over the end of the heel. With a second slip plane rising from the heel at 75°, half of it bears
# on the ground behind: the thrust is 87.7 kN/m, against 59.1 on the vertical plane, and sliding is 1.11.
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  base: {unit_weight: 19, friction_angle: 34}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 1.8, thickness: 0.5}
ground: {backfill: fill, foundation: base, embedment: 1}
interfaces: {base_friction: 24}
loads:
- {type: strip, from: 2.2, to: 3, value: 100, action: permanent}
