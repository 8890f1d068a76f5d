# A cantilever wall under a sloping backfill, in an earthquake.
# Units are m, kN, kPa and degrees, per metre of wall; or type one, as in 30 cm.
# The origin is the underside of the toe: x runs towards the backfill, y up.
format: 1
title: Cantilever wall in a seismic zone
code: ntc2018

soils:
  fill: {unit_weight: 19, friction_angle: 34}
  dense_sand:
    unit_weight: 19.5
    friction_angle: 32
    cohesion: 5
    modulus: 50 MPa         # these two add the checks of settlement and rotation
    subgrade_modulus: 3 kg/cm3

wall:
  type: cantilever
  stem:
    height: 4.5             # above the footing
    top_thickness: 0.35
    back_batter: 0.15       # so the foot is 0.50 thick
  footing: {toe: 0.9, heel: 2.4, thickness: 0.6}

ground:
  backfill: fill
  foundation: dense_sand
  embedment: 1.2            # the level of the ground in front
  slope: 8                  # of the backfill

loads:
  - {name: traffic, type: uniform, value: 10, action: variable, psi: [0.7, 0.5, 0.3]}

seismic:                    # at the life-safety limit state (SLV); or give kh and kv
  ag: 0.2                   # in g
  f0: 2.4
  subsoil: B                # A to E
  topography: T1            # T1 to T4
  tc: 0.33                  # these two add the checks of permanent displacement
  sld: {ag: 0.08, f0: 2.4, tc: 0.29}
  # sliding_first: true     # chooses bars so that the wall slides before it breaks (C7.11.6.2)
