# A slip on a lens that comes out on a berm has F = 1.073 by Spencer.
kind: slope
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 28.73, cohesion: 11.97}
  weak: {unit_weight: 19, friction_angle: 13.27, cohesion: 0}
  base: {unit_weight: 19, friction_angle: 28.73, cohesion: 11.97}
ground:
  profile:
  - [0, 0]
  - [9.52, 5.32]
  - [14.21, 5.32]
  - [26.11, 11.33]
  - [31.31, 11.33]
  - [44.15, 17.01]
  layers:
  - {soil: fill}
  - soil: weak
    top:
    - [23.28, 9.201]
    - [23.78, 9.346]
    - [34.9, 12.571]
    - [35.4, 12.716]
  - soil: base
    top:
    - [23.28, 9.201]
    - [23.78, 9.146]
    - [34.9, 12.371]
    - [35.4, 12.716]
