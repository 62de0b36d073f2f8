"""Sound requests, with a few of their fields set to the ends of what the schema allows."""

import copy

from tests.openapi import description

_TINY = (5e-324, 1e-300, 1e-30, 1e-6)
_UNBOUNDED = 1e300


def _resolved(node):
    if "allOf" in node:
        return _resolved(node["allOf"][0])
    if "$ref" in node:
        return description()["components"]["schemas"][node["$ref"].rpartition("/")[2]]
    return node


def _extreme(node, random):
    if "enum" in node:
        return random.choice(node["enum"])
    if node["type"] == "boolean":
        return random.random() < 0.7
    if node["type"] == "integer":
        return random.choice([node.get("minimum", 0), min(node.get("maximum", 200), 200)])
    low, high = node.get("minimum", -_UNBOUNDED), node.get("maximum", _UNBOUNDED)
    inside = [0, 1, *_TINY, -random.choice(_TINY), high * 10 ** random.uniform(-8, 0)]
    return random.choice([low, high, high, *(value for value in inside if low <= value <= high)])


def _places(node, value, is_given=True):
    """Each number, flag and choice: where it goes, its schema, and whether it is there now."""
    node = _resolved(node)
    if node.get("type") == "array":
        children = [(at, node["items"], item) for at, item in enumerate(value or ())]
    elif "properties" in node:
        value = value or {}
        # A bearing has hundreds of columns, and nearly all are of other families.
        names = value if "dynamic_radial_N" in node["properties"] else node["properties"]
        children = [(name, node["properties"][name], value.get(name)) for name in names]
    else:
        if "enum" in node or node.get("type") in ("number", "integer", "boolean"):
            yield (), node, is_given
        return
    for key, child, item in children:
        for path, leaf, is_there in _places(child, item, item is not None):
            yield (key, *path), leaf, is_there


def pushed(request, schema_name, random):
    """A copy of the request, with one field at an extreme."""
    request = copy.deepcopy(request)
    places = list(_places({"$ref": schema_name}, request))
    given = [place for place in places if place[2] and "enum" not in place[1]]
    (*parents, name), node, _ = random.choice(random.choice([places, given]))
    holder = request
    for key in parents:
        holder = holder[key] if isinstance(key, int) else holder.setdefault(key, {})
    holder[name] = _extreme(node, random)
    return request
