# Under ec7 the earthquake takes the set M2, so an override of M2 reaches it. K is 0.4856, against 0.5827 with the
# code's own factor.
code: ec7
factors:
  M2: {friction: 1}
soils:
  sand: {unit_weight: 20, friction_angle: 30}
wall:
  type: gravity
  unit_weight: 20
  stem: {height: 4, top_thickness: 3}
ground: {backfill: sand, foundation: sand}
interfaces: {wall_friction: 0}
seismic: {kh: 0.24, kv: 0.12}
