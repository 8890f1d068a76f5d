# A wedge under the bank pushes a block along a soft seam into the wall. With the full friction of the fill between the
# blocks, which flatters the wall, the thrust is 161 kN/m and sliding is 1.11.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 34, cohesion: 0}
  base: {unit_weight: 19, friction_angle: 30, cohesion: 200, modulus: 200000}
  w: {unit_weight: 19, friction_angle: 28, cohesion: 0, modulus: 30000, undrained_strength: 15}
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
    - [71.9, 6.3]
  - soil: base
    top:
    - [4.122, 0]
    - [71.9, 6.1]
