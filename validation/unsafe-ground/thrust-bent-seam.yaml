# The hill slides on a seam that bends once, and pushes the wall along its base. No plane wedge follows it. With the full
# friction of the fill between the blocks, which flatters the wall, the thrust is 303 kN/m and sliding is 1.29.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 34, cohesion: 0}
  base: {unit_weight: 19, friction_angle: 30, cohesion: 200, modulus: 200000}
  w: {unit_weight: 19, friction_angle: 12, cohesion: 0}
wall:
  stem: {height: 3.9, top_thickness: 0.6}
  footing: {toe: 1.2, heel: 2.4, thickness: 0.6}
ground:
  backfill: fill
  foundation: base
  embedment: 0
  profile:
  - [1.8, 4.5]
  - [41.8, 16.5]
  layers:
  - soil: w
    top:
    - [2, 0]
    - [10, 0.6]
    - [70, 18.6]
  - soil: base
    top:
    - [4.667, 0]
    - [10, 0.4]
    - [70, 18.4]
