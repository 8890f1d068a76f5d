# The ground in front falls at more than 45°, beyond the range of the ground factors for bearing. The rock carries this
# wall easily: the slip circle gives a factor of 2.4.
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  rock: {unit_weight: 23, friction_angle: 38, cohesion: 80}
wall:
  stem: {height: 1.2, top_thickness: 0.25}
  footing: {toe: 0.2, heel: 0.8, thickness: 0.3}
ground:
  backfill: fill
  foundation: rock
  front_profile:
  - [-20, -6]
  - [-2.48, -6]
  - [-0.3, 0]
  - [0, 0]
