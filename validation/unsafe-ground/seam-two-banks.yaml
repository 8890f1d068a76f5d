# A slip along a bent seam, through two banks, has F = 0.998 by Spencer.
kind: slope
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 38.0, cohesion: 9.2}
  base: {unit_weight: 20, friction_angle: 41.4, cohesion: 5.9}
  weak: {unit_weight: 19, friction_angle: 24.1, cohesion: 0.0}
ground:
  profile:
  - [0, 0]
  - [8.51, 6.08]
  - [11.64, 6.08]
  - [19.47, 9.88]
  - [27.61, 9.88]
  - [33.66, 12.98]
  layers:
  - {soil: fill}
  - soil: weak
    top:
    - [-15, -2.7]
    - [-13.79, 0.81]
    - [-9.85, -6.32]
    - [18.34, 7.47]
    - [48.66, 10.31]
  - soil: base
    top:
    - [-15, -2.8]
    - [-13.79, 0.71]
    - [-9.85, -6.42]
    - [18.34, 7.37]
    - [48.66, 10.21]
  water:
    line:
    - [0, -2.49]
    - [8.51, 3.59]
    - [11.64, 3.59]
    - [19.47, 7.39]
    - [27.61, 7.39]
    - [33.66, 10.49]
