# The active wedge on a seam, 198 kN/m, is more than the thrust at rest. The piles are at 1.24 across.
soils:
  f: {unit_weight: 19, friction_angle: 36}
  s: {unit_weight: 20, friction_angle: 36}
  w: {unit_weight: 19, friction_angle: 12}
wall:
  stem: {height: 4, top_thickness: 0.5}
  footing: {toe: 1.1, heel: 2.1, thickness: 0.9}
ground:
  backfill: f
  foundation: s
  embedment: 1
  slope: 10
  layers:
  - soil: w
    top:
    - [3.69, 0]
    - [3.7, 0.3]
    - [23.7, 8.4]
  - soil: s
    top:
    - [3.7, 0]
    - [23.7, 8.1]
piles:
  diameter: 0.8
  length: 14
  spacing: 2.4
  rows:
  - {x: 0.6}
  - {x: 3.1}
  cage: {count: 18, diameter: 20, spiral_diameter: 8, spiral_pitch: 150}
