# A surveyed section, typed as one line. Its points in front of the wall are the ground in front, and with them the
# utilisation in global stability is 1.06.
code: ntc2018
soils:
  fill: {unit_weight: 18, friction_angle: 34}
  gravel: {unit_weight: 19, friction_angle: 35}
wall:
  type: gabion
  unit_weight: 17
  tilt: 6
  courses:
  - {width: 2, height: 1}
  - {width: 1.5, height: 1, setback: 0.25}
  - {width: 1, height: 1, setback: 0.25}
  joints: {friction: 35}
ground:
  backfill: fill
  foundation: gravel
  embedment: 0.6
  profile:
  - [-12, -5]
  - [-6, -2.2]
  - [0, 0.6]
  - [2, 2.8]
  - [5, 4.1]
  - [9, 5.9]
  - [15, 8.5]
  - [25, 12]
loads:
- {name: path, type: uniform, value: 5, action: variable, category: C}
