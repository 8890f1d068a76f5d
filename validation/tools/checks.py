"""Overturning, sliding and bearing of a project: one row for each check in each combination."""
from itertools import product
from math import inf, radians, tan

import codes
from bearing import limit_pressure
from combinations import resultants
from wall import Wall, design_angle, strength


def rows(project):
    wall = Wall(project)
    soils = [wall.base_soil] + [soil for _, _, soil, _ in wall.bands(wall.height)]
    drainages = [False, True] if any("undrained_strength" in soil for soil in soils) else [False]
    for seismic in [False, True] if "seismic" in project else [False]:
        for design, undrained in product(codes.designs(project, seismic), drainages):
            kh, kv = codes.seismic_coefficients(project, wall.at_rest, "overturning" in design.required) if seismic else (0, 0)
            for signed_kv in sorted({-kv, kv}):
                for total in resultants(wall, design, undrained, kh, signed_kv):
                    for check, required in design.required.items():
                        effect, resistance = CHECKS[check](wall, total, design.materials, undrained)
                        yield {"id": check, "situation": "seismic" if seismic else "persistent", "required": required,
                               "effect": effect, "resistance": resistance, "factor": resistance / effect if effect > 0 else inf,
                               "vertical_force": total.vertical, "horizontal_force": total.horizontal,
                               "eccentricity": eccentricity(wall, total), "kh": kh, "kv": signed_kv, "undrained": undrained}


def lowest(all_rows):
    """The row of lowest factor, by (check, situation)."""
    found = {}
    for row in sorted(all_rows, key=lambda row: row["factor"]):
        found.setdefault((row["id"], row["situation"]), row)
    return dict(sorted(found.items()))


def eccentricity(wall, total):
    return wall.width / 2 - (total.stabilising - total.overturning) / total.vertical if total.vertical > 0 else inf


def overturning(_wall, total, _materials, _undrained):
    return total.overturning, total.stabilising


def sliding(wall, total, materials, undrained):
    contact = min(wall.width, max(0, 3 * (wall.width / 2 - abs(eccentricity(wall, total)))))
    if undrained and "undrained_strength" in wall.base_soil:
        resistance = contact * strength(wall.base_soil, materials, undrained).cohesion
        return abs(total.horizontal), min(resistance, 0.4 * total.vertical) if wall.project.get("code") == "ec7" else resistance
    friction = design_angle(radians(wall.interfaces.get("base_friction", wall.base_soil["friction_angle"])), materials)
    adhesion = wall.interfaces.get("base_adhesion", 0) / materials.cohesion
    return abs(total.horizontal), max(total.vertical, 0) * tan(friction) + adhesion * contact


def bearing(wall, total, materials, undrained):
    width = wall.width - 2 * abs(eccentricity(wall, total))
    if width <= 0:
        return abs(total.vertical), 0.0
    soil_strength = strength(wall.base_soil, materials, undrained)
    return total.vertical, width * limit_pressure(wall, soil_strength, total.vertical, abs(total.horizontal), width)


CHECKS = {"overturning": overturning, "sliding": sliding, "bearing": bearing}
