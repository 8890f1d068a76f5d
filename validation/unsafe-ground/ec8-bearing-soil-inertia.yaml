# The ground under the base is shaken too. An upper bound of rigid blocks falls from 222 to 158 kN/m with its inertia.
soils:
  f: {unit_weight: 19, friction_angle: 36}
  s: {unit_weight: 19, friction_angle: 36}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 2.85, thickness: 0.5}
ground: {backfill: f, foundation: s, embedment: 0.6}
code: ec7
seismic: {ag: 0.2, f0: 2.5, subsoil: A}
