"""The fixed list of ways in which TourLab calls a crossover. docs/python.md lists them for users.

runner.py says how the files in this folder are joined.
"""

import array
import collections
import contextlib
import importlib
import inspect
import itertools
import os
import random
import re
import sys

EXTRAS = ("cost", "rng", "explain")
CITY = r"(cit(y|ies)|towns?|nodes?|genes?|points?|vertices|locations?)"
COUNT = r"(n|no|nb|nr|num|number|count|total|amount|size|len|length)"
TOUR = r"(tour|route|path|chromosomes?|chrom|genome|genotype|genes?|dna|order|permutation|solution)"
# What a parameter, an attribute of self or a global is taken for, by the words of its name.
ROLES = {
    "mutation rate": r"(\w+ )?mut\w* (rate|prob\w*|chance)|(p|prob\w*) ?(m|mut\w*)",
    "rate": r"((cross\w*|cross over|cx|recomb\w*) )?(rate|prob\w*|chance)|(p|prob\w*) ?(c|cross\w*)",
    "costs": r"((city|cities) )?(cost|dist|distance|weight|adj|adjacency)s?( ?(matrix|mat|table|map))?"
    r"|matrix|graph",
    "size": rf"n|l|size|length|dim|dimension|{COUNT} ?(of )?{CITY}|({CITY}|{TOUR}|problem) ?{COUNT}",
    "cities": r"cities|city ?list|cities list|nodes|towns",
    "rng": r"rng",
    "cut": r"(cut|cut ?point|cx ?point|(cross\w* )?point|pos|idx|index) ?[12ab]"
    r"|(start|end)( (idx|index|pos|point))?|lo|hi|left|right|i|j",
}

Form = collections.namedtuple(
    "Form", "words first depot closed kind held", defaults=(0, 0, 0, "", 0)
)
FORMS = (
    Form(""),
    Form("cities numbered from 1", first=1),
    Form("tours as numpy arrays", kind="numpy"),
    Form("a depot that stays in front", depot=1),
    Form("city 1 as a depot that stays in front", first=1, depot=1),
    Form("tours that end with their first city again", closed=1),
    Form("a depot at both ends", depot=1, closed=1),
    Form("city 1 as a depot at both ends", first=1, depot=1, closed=1),
    Form("the children left in the parents", kind="in place"),
    Form("cities as objects", kind="cities"),
)


def role_of(name):
    return next((role for role in ROLES if re.fullmatch(ROLES[role], words_of(name))), None)


def count_of_parents(names):
    """How many of these parameters hold the two parents: 2, 1, or 0 if they seem not to."""
    first, second = (list(map(words_of, names)) + ["", ""])[:2]
    if re.fullmatch("parents|pair|couple", first) and (not second or role_of(second)):
        return 1
    is_population = re.search("pop|pool", first) and not re.search("pop|pool", second)
    return 2 if second and not is_population and role_of(second) in (None, "cut") else 0


def takes_parents(function):
    """Whether TourLab can call the function with this definition."""
    arguments, spare = function.args, {*EXTRAS, *unread_parameters(function)}
    names, defaults = [one.arg for one in arguments.args], len(arguments.defaults)
    if arguments.vararg or arguments.posonlyargs:
        return True
    names = names[1:] if names[:1] in (["self"], ["cls"]) and len(names) != 2 else names
    parents, required = count_of_parents(names), names[: len(names) - defaults]
    return parents and all(name in spare or role_of(name) for name in required[parents:])


def shown(value):
    """repr(value), cut short for a message."""
    text = repr(value)
    return text if len(text) <= 80 else text[:77] + "..."


def is_sequence(value):
    return hasattr(value, "__len__") and hasattr(value, "__iter__") and not isinstance(value, str)


def children_in(result):
    if type(result) is tuple and len(result) == 2 and type(result[0]) is list:
        return result  # a fast path for the commonest form
    if is_sequence(result) and not isinstance(result, (set, frozenset, dict)):
        first = next(iter(result), None)
        return list(result) if len(result) in (1, 2) and is_sequence(first) else [result]
    raise Fault("child", f"returned {shown(result)}, not a list of cities or a pair of lists")


def may_be_child(value):
    """Whether what follows a first child is a second, and not its cost or its cuts."""
    return is_sequence(value) and len(value) > 2


def cities_in(child, size):
    """The child as an array. TourLab checks for cities that are repeated or too large."""
    if type(child) is not list and not is_sequence(child):
        raise Fault("child", f"returned {shown(child)} in place of a child")
    try:
        cities = array.array("I", child if type(child) is list else list(child))
    except (TypeError, OverflowError):
        for place, city in enumerate(child):
            if is_sequence(city) or city not in range(size):
                cause = f"returned a child with {shown(city)} at index {place}, which is no city"
                raise Fault("child", cause) from None
        cities = array.array("I", map(int, child))  # whole numbers, held as floats
    if len(cities) != size:
        cause = f"returned a child of {len(cities)} cities, not {size}: {shown(cities.tolist())}"
        raise Fault("child", cause)
    return cities


class Matrix(list):
    """Rows of costs that can also be read as cost[i, j]."""

    def __getitem__(self, key):
        return self[key[0]][key[1]] if type(key) is tuple else list.__getitem__(self, key)

    shape = property(lambda self: (len(self), len(self)))


class CityObject(int):
    id = name = label = index = number = x = property(int)
    y = property(lambda self: self * self)


def tour_names_in(loaded):
    """The attributes under which a parent that is an object may hold its tour."""
    fields = sorted(loaded.fields - {*dir(list), "shape", "size", "dtype", "tolist"})
    if len(fields) == 1:
        return fields
    used = sorted(name[1:] for name in loaded.uses if name[0] == ".")
    return [name for name in used if re.fullmatch(rf"{TOUR}|cities", words_of(name))]


def holds_one_sequence(child):
    """Whether it is an object in which only one attribute can be the tour."""
    values = () if is_sequence(child) else getattr(child, "__dict__", {}).values()
    return sum(map(is_sequence, values)) == 1


def tour_held_by(child, names):
    tours = [getattr(child, name) for name in names if is_sequence(getattr(child, name, None))]
    return tours[0] if len(tours) == 1 else child


class Caller:
    """Calls a loaded function in any Form, and gives it what its other names ask for."""

    def __init__(self, loaded, adds_depot):
        self.loaded, self.function = loaded, loaded.function
        self.size, self.cost, self.explain = 0, None, None
        # A check by position puts a depot before the cities, and compares only what follows it.
        self.adds_depot = adds_depot
        self.read_signature()
        own = vars(loaded.module)
        self.globals = {
            name: role_of(name)
            for name in sorted(loaded.uses)
            if name[0] != "." and role_of(name) not in (None, "cut") and not callable(own.get(name))
            if name != "rng" or name not in own
        }
        self.attributes = {
            name[1:]: role_of(name[1:])
            for name in sorted(loaded.uses)
            if loaded.owner and name[0] == "." and role_of(name[1:]) not in (None, "cut")
            if not callable(getattr(loaded.owner, name[1:], None))
        }
        self.tour_names = tour_names_in(loaded)
        forms = [form for form in FORMS if form.kind != "numpy" or loaded.may_use_numpy]
        self.forms = forms + [form._replace(held=1) for form in forms if self.tour_names]
        roles = [*self.roles.values(), *self.attributes.values()]
        needs_more = self.needs_self or self.paired or self.lack or self.tour_names
        self.is_plain = not (needs_more or set(self.roles) - set(EXTRAS))
        self.reads_costs = "costs" in roles + list(self.globals.values())

    def read_signature(self):
        options = {"annotation_format": 4} if sys.version_info >= (3, 14) else {}  # as strings
        try:
            parameters = list(inspect.signature(self.function, **options).parameters.values())
        except ValueError:  # a compiled function may have none
            parameters = []
        names = [one.name for one in parameters]
        owner, name = self.loaded.owner, self.loaded.name
        is_method = owner and inspect.isfunction(inspect.getattr_static(owner, name))
        self.needs_self = is_method and names[:1] == ["self"] and count_of_parents(names[1:]) > 0
        names, parameters = names[self.needs_self or 0 :], parameters[self.needs_self or 0 :]
        self.paired = count_of_parents(names) == 1
        self.roles, self.parameters = {}, names
        unread = unread_parameters(self.loaded.definition) if self.loaded.definition else ()
        for one in parameters[1 if self.paired else 2 :]:
            if one.name in EXTRAS:
                self.roles[one.name] = "costs" if one.name == "cost" else one.name
            elif one.default is one.empty and one.kind not in (one.VAR_POSITIONAL, one.VAR_KEYWORD):
                otherwise = "unread" if one.name in unread else None
                self.roles[one.name] = role_of(one.name) or otherwise
        self.cuts = [name for name, role in self.roles.items() if role == "cut"]
        unknown = [name for name, role in self.roles.items() if role is None]
        unknown += names[:1] if names[1:2] == ["parents"] else []
        unknown += self.cuts if len(self.cuts) != 2 else []
        self.lack = ""
        if unknown:
            self.lack = f"has a parameter '{unknown[0]}' of {name} that TourLab cannot supply"

    def as_python(self):
        """A call of the function, as its author would write it."""
        loaded, names = self.loaded, self.parameters
        if loaded.owner and names[:1] == ["self"]:
            return f"{loaded.owner.__name__}(...).{loaded.name}({', '.join(names[1:])})"
        owner = loaded.owner and loaded.owner.__name__ + ("(...)." if self.needs_self else ".")
        return f"{owner or ''}{loaded.name}({', '.join(names)})"

    def zero_rates(self, shared):
        """The names under which the function is given a mutation rate of 0."""
        given = {"." + name: role for name, role in self.attributes.items()}
        given.update({name: self.globals[name] for name in shared if name not in self.parameters})
        return {name for name, role in {**given, **self.roles}.items() if role == "mutation rate"}

    def in_words(self, form, shared):
        """How the call differs from crossover(a, b) with the documented extras."""
        loaded = self.loaded
        given = {**self.attributes, **{name: self.globals[name] for name in shared}, **self.roles}
        words = {"rate": "a rate of 1", "mutation rate": "a mutation rate of 0", "cut": "a cut"}
        words["unread"] = "None"
        parts = [
            "parents as objects" * form.held,
            form.words,
            "the parents as a pair" * self.paired,
        ]
        parts += [
            f"{words.get(role, f'the {role}')} as {name}"
            for name, role in given.items()
            if name not in EXTRAS
        ]
        parts = ", ".join(filter(None, parts))
        name = f"{loaded.owner.__name__}.{loaded.name}" if loaded.owner else loaded.name
        return f"{name} with {parts}" if parts else name

    def values_in(self, form):
        """What each role stands for."""
        added = form.depot * self.adds_depot
        size, cost = self.size + added, self.cost
        shift = added + (0 if self.loaded.indexes_from_one else form.first)
        if shift and cost:
            cost = Matrix([[0] * (self.size + shift)] * shift + [[0] * shift + [*r] for r in cost])
        return {
            "costs": cost,
            "size": size,
            "cities": range(form.first, form.first + size),
            "rate": 1.0,
            "mutation rate": 0.0,
            "rng": random.random.__self__,
            "explain": self.explain,
        }

    def stand_in(self, fields):
        """An object of the method's class. Its __init__, which may run a whole GA, is not called."""
        bases = (self.loaded.owner,) if self.loaded.owner else ()
        kind = type("Individual", bases, dict.fromkeys(fields))
        kind.__abstractmethods__ = frozenset()
        made = kind.__new__(kind)
        vars(made).update(fields)
        return made

    def parent_in(self, form, tour, fields):
        if form.depot and self.adds_depot:
            tour = [0] + [city + 1 for city in tour]
        tour = [city + form.first for city in tour + tour[: form.closed]]
        if form.kind == "numpy":
            tour = importlib.import_module("numpy").array(tour)
        elif form.kind == "cities":
            tour = list(map(CityObject, tour))
        return (
            self.stand_in({**fields, **dict.fromkeys(self.tour_names, tour)}) if form.held else tour
        )

    def child_from(self, form, child):
        """The child in TourLab's own numbering."""
        added = form.depot * self.adds_depot
        child = cities_in(child, self.size + added + form.closed).tolist()
        if form.closed and child.pop() != child[0]:
            raise Fault("child", "returned a child that does not end with its first city")
        if min(child) < form.first or (
            added and (child.pop(0) != form.first or form.first in child)
        ):
            raise Fault("child", "returned a child with its depot out of place, or a city missing")
        return [city - form.first - added for city in child]

    def call_plainly(self, a, b):
        """A quicker call(FORMS[0], (), a, b), for a function that is_plain."""
        offered = {"cost": self.cost, "rng": random.random.__self__, "explain": self.explain}
        return children_in(self.function(a, b, **{name: offered[name] for name in self.roles}))

    def call(self, form, shared, a, b):
        """The children. `shared` names the globals to replace during the call."""
        if self.lack:
            raise Fault("load", self.lack)
        values, own = self.values_in(form), vars(self.loaded.module)
        fields = {name: values[role] for name, role in self.attributes.items()}
        arguments = {name: values.get(role) for name, role in self.roles.items()}
        if self.cuts:  # inside the tour, whether or not the second cut counts as part of the slice
            arguments.update(zip(self.cuts, sorted(random.sample(range(1, values["size"]), 2))))
        parents = [a, b] if form is FORMS[0] else [self.parent_in(form, t, fields) for t in (a, b)]
        former = {name: own[name] for name in shared if name in own}
        own.update((name, values[self.globals[name]]) for name in shared)
        try:
            receiver = [self.stand_in(fields)] if self.needs_self else []
            result = self.function(*receiver, *([parents] if self.paired else parents), **arguments)
        finally:
            for name in shared:
                own.pop(name, None)
            own.update(former)
        if form.kind == "in place" and result is None:
            result = parents
        made = result if type(result) in (list, tuple) and 0 < len(result) <= 2 else [result]
        if form.held or holds_one_sequence(made[0]):
            result = [tour_held_by(one, self.tour_names) for one in made]
        children = children_in(result)
        if form is FORMS[0]:
            return children
        first, *others = children
        return [self.child_from(form, one) for one in [first, *filter(may_be_child, others)]]


class EndlessLoop(BaseException):
    pass


@contextlib.contextmanager
def limited_to(lines, file):
    """Raises EndlessLoop once that many lines of the file have run. The clock plays no part."""
    most = lines

    def count(frame, event, argument):
        nonlocal lines
        lines -= 1
        if lines < 0:
            raise EndlessLoop(f"is in an endless loop: it ran {most:,} lines for one child")
        return count

    sys.settrace(lambda frame, *_: count if frame.f_code.co_filename == file else None)
    try:
        yield
    finally:
        sys.settrace(None)


def trial_parents(any_start):
    """Half are alike, so that even faulty code makes some tours of them."""
    chance = random.Random(0)
    for turn in range(48):
        size, fixed = (9, 12)[turn % 2], 0 if any_start else 1
        a, b = ([0] * fixed + chance.sample(range(fixed, size), size - fixed) for _ in "ab")
        if turn % 4 > 1:
            b = a[:1] + [a[2], a[1]] + a[3:-3] + [a[-2], a[-3]] + a[-1:]
        yield a, b


Convention = collections.namedtuple("Convention", "form shared fails crosses mixes children")


def try_convention(caller, form, shared, seed, file, must_not_fail):
    """Sees whether it ever fails on the trial parents, whether it `crosses` them into new tours of
    each size, and whether it at least always `mixes` their cities into a list of the right length.
    """
    fails, sizes, children = False, set(), []
    for turn, (a, b) in enumerate(trial_parents(caller.adds_depot)):
        cities = range(len(a))
        caller.size = len(a)
        caller.cost = Matrix([(i * j + i + j) % 17 + 1 for j in cities] for i in cities)
        seed(turn << 32)
        try:
            with limited_to(20_000, file):
                child = list(cities_in(caller.call(form, shared, a[:], b[:])[0], len(a)))
        except (Exception, EndlessLoop, SystemExit):
            child = []
        children.append(child)
        if sorted(child) != list(cities):
            fails = True
        elif child not in (a, b):
            sizes.add(len(a))
        if fails and (must_not_fail or len(sizes) == 2):
            break
    # A function that does nothing at all also leaves two tours in its parents.
    fails = fails or (form.kind == "in place" and not sizes)
    mixes = form.kind != "in place" and all(one and max(one) < len(one) for one in children)
    return Convention(form, shared, fails, len(sizes) == 2, mixes, children)


def choose_convention(caller, forms, seed, file):
    """The first that never fails. If all do, the first that is seen to cross parents at all."""
    every = list(caller.globals)
    sizeless = [name for name in every if caller.globals[name] not in ("size", "cities")]
    before, tried = (caller.size, caller.cost, caller.explain), []
    caller.explain = lambda *words, cities=(): None
    with open(os.devnull, "w", encoding="utf-8") as nowhere, contextlib.redirect_stdout(nowhere):
        for form, shared in itertools.product(forms, [sizeless] + [every] * (every != sizeless)):
            crossed = any(one.crosses for one in tried)
            tried.append(try_convention(caller, form, shared, seed, file, crossed))
            if tried[-1].crosses and not tried[-1].fails:
                break
        best = min(
            tried, key=lambda one: (one.fails, not one.crosses, not one.mixes, one.shared != every)
        )
        # Code for cities from 1 may take 0 for an empty place, and yet make tours of cities from 0.
        if not best.form.first and not best.form.depot and best.crosses and not best.fails:
            words = ", ".join(filter(None, (best.form.words, FORMS[1].words)))
            form = best.form._replace(words=words, first=1)
            other = try_convention(caller, form, best.shared, seed, file, True)
            best = other if not other.fails and other.children != best.children else best
    caller.size, caller.cost, caller.explain = before
    return best
