#!/usr/bin/env python3
"""Writes the bundled instances, and proves an optimal tour for each of up to 200 cities.

Needs SciPy 1.9 or later and tzdata. The files are committed: seeds' results depend on them, so
run this to add an instance, not to change one.
"""

import itertools
import math
import random
from pathlib import Path

import numpy as np
from scipy import optimize, sparse
from scipy.sparse import csgraph

FOLDER = Path(__file__).parent


def euclidean(a, b):
    return int(math.dist(a, b) + 0.5)


def geo(a, b):
    def radians(value):
        degrees = math.trunc(value)
        return 3.141592 * (degrees + 5 * (value - degrees) / 3) / 180

    (lat1, lon1), (lat2, lon2) = map(radians, a), map(radians, b)
    q1, q2, q3 = math.cos(lon1 - lon2), math.cos(lat1 - lat2), math.cos(lat1 + lat2)
    return int(6378.388 * math.acos(min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3))) + 1)


def optimal_tour(costs):
    """Integer programming to a gap of zero, forbidding subtours as they appear."""
    n = len(costs)
    symmetric = bool((costs == costs.T).all())
    pairs = itertools.combinations if symmetric else itertools.permutations
    tails, heads = np.array(list(pairs(range(n), 2))).T
    leaves, enters = (sparse.csr_matrix(ends == np.arange(n)[:, None], dtype=float)
                      for ends in (tails, heads))
    rules = ([optimize.LinearConstraint(leaves + enters, 2, 2)] if symmetric else
             [optimize.LinearConstraint(ends, 1, 1) for ends in (leaves, enters)])
    while True:
        result = optimize.milp(costs[tails, heads], constraints=rules, integrality=1,
                               bounds=optimize.Bounds(0, 1), options={"mip_rel_gap": 0})
        assert result.success
        used = result.x > 0.5
        graph = sparse.csr_matrix((np.ones(n), (tails[used], heads[used])), shape=(n, n))
        count, part = csgraph.connected_components(graph, directed=False)
        if count == 1:
            return list(csgraph.depth_first_order(graph, 0, directed=not symmetric)[0])
        for k in range(count):
            inside = sparse.csr_matrix((part[tails] == k) & (part[heads] == k), dtype=float)
            rules.append(optimize.LinearConstraint(inside, 0, (part == k).sum() - 1))


def write(name, extension, lines):
    (FOLDER / f"{name}{extension}").write_text("\n".join([*lines, "EOF", ""]), encoding="utf-8")


def write_optimum(name, costs):
    tour = optimal_tour(costs)
    cost = costs[tour, np.roll(tour, -1)].sum()
    write(name, ".opt.tour",
          [f"NAME : {name}.opt.tour", f"COMMENT : Length = {cost}", "TYPE : TOUR",
           f"DIMENSION : {len(tour)}", "TOUR_SECTION", *(str(city + 1) for city in tour), "-1"])
    print(name, cost)


def numbered(points):
    return [f"{number} {x} {y}" for number, (x, y) in enumerate(points, 1)]


def write_points(name, comment, points, metric="EUC_2D", names=()):
    write(name, ".tsp",
          [f"NAME : {name}", "TYPE : TSP", f"COMMENT : {comment}",
           *(f"COMMENT : CITY {number} {city}" for number, city in enumerate(names, 1)),
           f"DIMENSION : {len(points)}", f"EDGE_WEIGHT_TYPE : {metric}", "NODE_COORD_SECTION",
           *numbered(points)])
    if len(points) <= 200:
        cost = geo if metric == "GEO" else euclidean
        write_optimum(name, np.array([[cost(a, b) for b in points] for a in points]))


def write_matrix(name, comment, costs, points=()):
    write(name, ".atsp",
          [f"NAME : {name}", "TYPE : ATSP", f"COMMENT : {comment}", f"DIMENSION : {len(costs)}",
           "EDGE_WEIGHT_TYPE : EXPLICIT", "EDGE_WEIGHT_FORMAT : FULL_MATRIX",
           *(["DISPLAY_DATA_TYPE : TWOD_DISPLAY"] if points else []), "EDGE_WEIGHT_SECTION",
           *(" ".join(f"{cost:4}" for cost in row) for row in costs),
           *(["DISPLAY_DATA_SECTION", *numbered(points)] if points else [])])


def shuffled(points):
    """SCX falls back on the lowest-numbered city, so numbers must not give the tour away."""
    return random.Random(len(points)).sample(points, len(points))


def ahmed():
    write_matrix("ahmed7", "Table 1 of Ahmed (2010): small enough to cross by hand.",
                 [[999, 75, 99, 9, 35, 63, 8], [51, 999, 86, 46, 88, 29, 20],
                  [100, 5, 999, 16, 28, 35, 28], [20, 45, 11, 999, 59, 53, 49],
                  [86, 63, 33, 65, 999, 76, 72], [36, 53, 89, 31, 21, 999, 52],
                  [58, 31, 43, 67, 52, 60, 999]])


def circle():
    angles = [2 * math.pi * k / 30 for k in range(30)]
    write_points("circle30", "The best tour is the circle itself, so every mistake shows.",
                 shuffled([(round(500 + 500 * math.cos(a)), round(500 + 500 * math.sin(a)))
                           for a in angles]))


def grid():
    write_points("grid64", "Ties everywhere: any tour without a diagonal or a jump is optimal.",
                 shuffled([(100 * x, 100 * y) for x in range(8) for y in range(8)]))


def clusters():
    chance = random.Random(80)
    centres = []
    while len(centres) < 8:
        centre = (chance.uniform(100, 1300), chance.uniform(100, 900))
        if all(math.dist(centre, other) > 300 for other in centres):
            centres.append(centre)
    write_points("clusters80", "A few long edges between the clusters decide most of the cost.",
                 shuffled([(round(chance.gauss(x, 45)), round(chance.gauss(y, 45)))
                           for x, y in centres for _ in range(10)]))


def uniform(count, width, comment):
    chance = random.Random(count)
    write_points(f"uniform{count}", comment,
                 [(chance.randrange(width), chance.randrange(width * 5 // 7))
                  for _ in range(count)])


def europe():
    places = {}
    for row in Path("/usr/share/zoneinfo/zone1970.tab").read_text(encoding="utf-8").splitlines():
        cells = row.split("\t")
        if not row.startswith("#") and cells[2].startswith("Europe/"):
            split = max(cells[1].rfind("+"), cells[1].rfind("-"))
            latitude, longitude = cells[1][:split], cells[1][split:]
            places[cells[2].removeprefix("Europe/")] = (int(latitude[:5]) / 100,
                                                        int(longitude[:6]) / 100)
    names = sorted(places)
    write_points(f"europe{len(names)}",
                 "The cities that name Europe's time zones, from the public-domain tz database. "
                 "Costs are kilometres.", [places[name] for name in names], "GEO", names)


def one_way():
    """Streets alternate in direction, and an even number of them keeps every corner reachable."""
    columns, rows, block = 14, 10, 100
    streets = np.zeros((columns * rows, columns * rows))
    for x, y in itertools.product(range(columns), range(rows)):
        for to_x, to_y in ((x + (-1) ** y, y), (x, y - (-1) ** x)):
            if 0 <= to_x < columns and 0 <= to_y < rows:
                streets[y * columns + x, to_y * columns + to_x] = block
    corners = random.Random(40).sample(range(columns * rows), 40)
    costs = csgraph.shortest_path(streets)[np.ix_(corners, corners)].astype(int)
    write_matrix("oneway40", "Corners in a town of one-way streets: there and back cost "
                 "different amounts.", costs,
                 [(block * (corner % columns), block * (corner // columns)) for corner in corners])
    write_optimum("oneway40", costs)


if __name__ == "__main__":
    ahmed()
    circle()
    europe()
    one_way()
    grid()
    clusters()
    uniform(50, 1400, "Fifty random points: a fair first race.")
    uniform(200, 1400, "Two hundred random points: the gaps between the operators widen.")
    uniform(1000, 14000, "A thousand random points: far more than the paper tried.")
