# The crack is full of water, which adds 11.0 kN/m at y = 2.6 m. Overturning is 1.05.
code: ntc2018
soils:
  clay: {unit_weight: 19, friction_angle: 26, cohesion: 9}
  gravel: {unit_weight: 19, friction_angle: 34}
wall:
  type: gravity
  stem: {height: 3, top_thickness: 0.5, front_batter: 0.45}
  footing: {toe: 0.3, heel: 0, thickness: 0.6}
ground:
  backfill: clay
  foundation: gravel
  embedment: 0.8
  tension_crack: {depth: 1.5, water_depth: 1.5}
