# A clay covers gravel that meets the flooded backfill. At y = -0.3 in front, 1.1 x 31.4 / (0.9 x 24.7) = 1.55.
soils:
  f: {unit_weight: 19, friction_angle: 32}
  s: {unit_weight: 19, friction_angle: 25, cohesion: 10}
  gr: {unit_weight: 21, friction_angle: 38}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 4.5, thickness: 0.5}
ground:
  backfill: f
  foundation: s
  embedment: 1
  layers:
  - soil: gr
    top:
    - [-30, -0.3]
    - [5.7, -0.3]
    - [5.8, 0]
    - [30, 0]
  water: {behind: 2.9, front: 1}
