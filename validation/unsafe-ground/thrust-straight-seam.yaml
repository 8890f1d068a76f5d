# A wedge under the bank pushes a block along a straight seam into the wall. With the full friction of the fill between
# the blocks, which flatters the wall, the thrust is 169 kN/m and sliding is 1.14.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 34, cohesion: 0}
  base: {unit_weight: 19, friction_angle: 30, cohesion: 200, modulus: 200000}
  w: {unit_weight: 19, friction_angle: 9, cohesion: 0}
wall:
  stem: {height: 3.9, top_thickness: 0.6}
  footing: {toe: 1.2, heel: 1.5, thickness: 0.6}
ground:
  backfill: fill
  foundation: base
  embedment: 0
  profile:
  - [1.8, 4.5]
  - [5, 4.5]
  - [25, 12.5]
  layers:
  - soil: w
    top:
    - [1.9, 0]
    - [71.9, 11.2]
  - soil: base
    top:
    - [3.15, 0]
    - [71.9, 11.0]
