"""The design earth thrust of one combination: the soil's share, each load's share, and the seismic increment."""
from functools import cache
from math import tan

import codes
from coefficients import coefficient_thrust
from forces import Force
from wall import strength
from wedge import wedge_thrust


def needs_wedge(wall, undrained=False, seismic=False):
    """Whether the wedge is asked for, or no closed form is exact."""
    method = wall.analysis.get("thrust", "auto")
    if wall.at_rest or method != "auto":
        return method == "wedge"
    strengths = {strength(soil, codes.M1, undrained) for _, _, soil, _ in wall.bands(wall.height)}
    banded = len(wall.bands(wall.height)) > 1
    return (wall.broken or any(load["type"] in ("strip", "line") for load in wall.loads)
            or len(strengths) > 1 or any(cohesion > 0 for _, cohesion in strengths)
            or banded and (seismic or wall.slope != 0))


@cache
def characteristic(wall, present, materials, undrained, kh, kv):
    method = wedge_thrust if needs_wedge(wall, undrained, kh > 0) else coefficient_thrust
    return method(wall, [dict(wall.loads[i], value=scale * wall.loads[i]["value"]) for i, scale in present], materials, undrained, kh, kv)


def factored(wall, soil_factor, load_factors, *state):
    """The share of a load is the increase that it causes. Permanent loads are always there, so they come first; then by falling factor."""
    before = characteristic(wall, frozenset(), *state)
    total = [soil_factor * part for part in before]
    order = sorted((i for i in load_factors if load_factors[i] > 0),
                   key=lambda i: (wall.loads[i].get("action", "variable") == "variable", -load_factors[i]))
    present = frozenset()
    for i in order:
        scale = max(1, load_factors[i] / soil_factor)
        present |= {(i, scale)}
        after = characteristic(wall, present, *state)
        total = [part + load_factors[i] / scale * (new - old) for part, new, old in zip(total, after, before)]
        before = after
    return total


def earth_thrust(wall, soil_factor, load_factors, materials, undrained, kh, kv):
    """`load_factors` maps the index of each load on the ground to its factor."""
    static = factored(wall, soil_factor, load_factors, materials, undrained, 0, 0)
    horizontal, horizontal_moment, vertical, vertical_moment = static
    if kh and wall.at_rest:
        extra = wood(wall, load_factors, kh)
        horizontal, horizontal_moment = horizontal + extra, horizontal_moment + extra * wall.height / 2
    elif kh:
        shaken = factored(wall, soil_factor, load_factors, materials, undrained, kh, kv)
        share = codes.increment_height(wall.project)
        guide = static if static[0] > 0 else shaken
        y = share * wall.height if share else guide[1] / guide[0] if guide[0] > 0 else 0
        horizontal_moment += (shaken[0] - horizontal) * y
        vertical_moment += (shaken[2] - vertical) * y
        horizontal, vertical = shaken[0], shaken[2]
    return Force(horizontal, vertical, horizontal_moment, vertical * wall.width - vertical_moment * tan(wall.lean))


def wood(wall, load_factors, kh):
    stress = sum((high - low) * wall.unit_weights(soil, submerged)[1]
                 for low, high, soil, submerged in wall.bands(wall.height))
    return kh * (stress + sum(factor * wall.loads[i]["value"] for i, factor in load_factors.items())) * wall.height
