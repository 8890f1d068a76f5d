# A slip on a lens 8 m long, in the bank above the wall, has F = 1.005 by Spencer.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 29.67, cohesion: 7.99}
  base: {unit_weight: 19, friction_angle: 29.67, cohesion: 7.99}
  weak: {unit_weight: 19, friction_angle: 14.88, cohesion: 0}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 2.8, thickness: 0.5}
ground:
  backfill: fill
  foundation: base
  front_profile:
  - [0, 1]
  profile:
  - [1.2, 4.5]
  - [5.39, 4.5]
  - [18.03, 9.88]
  - [22.66, 9.88]
  - [36.04, 17.57]
  - [42.51, 17.57]
  - [53.47, 23.37]
  layers:
  - soil: weak
    top:
    - [8.69, -1]
    - [9.19, 5.547]
    - [9.69, 5.677]
    - [16.95, 7.565]
    - [17.45, 7.695]
    - [73.47, 7.695]
  - soil: base
    top:
    - [8.69, -1]
    - [9.19, 5.547]
    - [9.69, 5.577]
    - [16.95, 7.465]
    - [17.45, 7.695]
    - [73.47, 7.695]
