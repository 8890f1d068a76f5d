# A slip on a lens 7 m long, in the second of three banks, has F = 0.968 by Spencer.
kind: slope
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 31.72, cohesion: 9.61}
  weak: {unit_weight: 19, friction_angle: 9.66, cohesion: 0}
  base: {unit_weight: 19, friction_angle: 31.72, cohesion: 9.61}
ground:
  profile:
  - [0, 0]
  - [15.0, 7.5]
  - [18.81, 7.5]
  - [31.06, 12.69]
  - [35.11, 12.69]
  - [45.71, 17.28]
  layers:
  - {soil: fill}
  - soil: weak
    top:
    - [12.89, -1]
    - [27.89, 10.987]
    - [28.39, 11.102]
    - [34.47, 12.5]
    - [34.97, 12.615]
    - [65.71, 12.615]
  - soil: base
    top:
    - [12.89, -1]
    - [27.89, 10.987]
    - [28.39, 10.902]
    - [34.47, 12.3]
    - [34.97, 12.615]
    - [65.71, 12.615]
