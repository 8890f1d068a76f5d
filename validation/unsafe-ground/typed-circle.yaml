# The one circle that is given passes, but a slip on the seam has F = 1.025 by Spencer.
kind: slope
soils:
  a: {unit_weight: 19, friction_angle: 34, cohesion: 5}
  w: {unit_weight: 19, friction_angle: 12}
ground:
  profile:
  - [0, 0]
  - [16, 8]
  layers:
  - {soil: a}
  - {soil: w, top: -0.5}
  - {soil: a, top: -0.7}
analysis:
  global_stability:
    methods: [bishop]
    circle: {x: 6, y: 16, radius: 19}
