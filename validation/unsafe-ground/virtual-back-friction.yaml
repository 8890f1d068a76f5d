# The heel is long enough for Rankine's state, so the typed friction does not act on the virtual back. Without it
# sliding is 1.13.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 28, cohesion: 0}
  base: {unit_weight: 19, friction_angle: 26, cohesion: 10}
wall:
  stem: {height: 4, top_thickness: 0.35}
  footing: {toe: 0.5, heel: 2.7, thickness: 0.4}
ground: {backfill: fill, foundation: base, embedment: 1}
interfaces: {base_friction: 17, virtual_back_friction: 19}
