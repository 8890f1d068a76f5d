# The fill lies against a cut in clay, 0.3 m behind the heel. Plane wedges give 82.5 kN/m, where Coulomb's formula for the
# fill gives 49.9, and bearing is at least 1.48.
code: ntc2018
soils:
  fill: {unit_weight: 19, friction_angle: 36}
  gravel: {unit_weight: 19, friction_angle: 34}
  clay: {unit_weight: 20, friction_angle: 20}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.7, heel: 1.4, thickness: 0.5}
ground:
  backfill: fill
  foundation: gravel
  embedment: 0.8
  layers:
    - {soil: clay, top: [[2.8, 0], [4.3, 4.5]]}
    - {soil: gravel, top: 0}
analysis: {thrust: coulomb}
