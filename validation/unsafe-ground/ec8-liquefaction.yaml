# A loose sand under water may liquefy just below 0.1 g, for which Eurocode 8 has no exemption.
soils:
  f: {unit_weight: 19, friction_angle: 32}
  s: {unit_weight: 19, friction_angle: 30, blow_count: 3}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 3.6, thickness: 0.5}
ground:
  backfill: f
  foundation: s
  embedment: 1
  water: {behind: 1, front: 1}
code: ec7
seismic: {ag: 0.055, f0: 2.5, subsoil: D}
