"""Calls a user's crossover for TourLab. core/script/script_link.cpp is the other end.

A message is a letter and a length, each of 32 bits, and then that many bytes.

    Request from TourLab                 Answer
    L  the script, as JSON               R  ready, and how it is called
    I  the number of cities, the costs   none
    B  seeds, then pairs of parents      C  processor seconds, then the children
    T  one seed and one pair             D  its children and its steps, as JSON

Any answer may be F, a failure as JSON, after which nothing more is sent. During a request, the
runner may send Q to ask for the cost between two cities, and TourLab answers with A.

Three files run first, in the same namespace: system_posix.py or system_windows.py, which defines
join_tourlab and limit_memory; loading.py; and calling.py.
"""

import array
import gc
import inspect
import json
import linecache
import os
import random
import re
import struct
import sys
import time
import traceback
import types

MOST_STEPS = 10_000
LONGEST_TEXT = 400
LINES_FOR_A_CITY = 50_000  # that one child of a check may run
# Errors of a crossover's own logic. Others, such as NameError, may come of how it was called.
OWN_ERRORS = (Fault, EndlessLoop, LookupError, ValueError, StopIteration, RecursionError)
PYTHON_2_NAMES = r"name '(xrange|raw_input|unicode|cmp)'|attribute '(has_key|iteritems)'"
PYTHON_2_LINE = r"(^|:)\s*(print\s+[^\s(=]|print['\"]|except [\w.]+ ?, ?\w+:)"


class Channel:
    def __init__(self, descriptor):
        os.set_inheritable(descriptor, False)
        self.incoming = open(descriptor, "rb", closefd=False)
        self.outgoing = open(descriptor, "wb", closefd=False)

    def receive(self):
        head = self.incoming.read(8)
        if len(head) < 8:
            os._exit(0)
        letter, length = struct.unpack("II", head)
        return chr(letter), self.incoming.read(length)

    def send(self, letter, body):
        self.outgoing.write(struct.pack("II", ord(letter), len(body)) + body)
        self.outgoing.flush()

    def answer(self, letter, body):
        """Flushes what the script has printed, and then sends the answer."""
        for stream in (sys.__stdout__, sys.__stderr__):
            if not stream.closed:
                stream.flush()
        if isinstance(body, dict):
            body = json.dumps(body, ensure_ascii=False).encode("utf-8", "replace")
        self.send(letter, body)


class RemoteCostRow:
    """A row of the cost matrix that asks TourLab for each cost, for instances too large to send."""

    def __init__(self, channel, city, size):
        self.channel, self.city, self.cities = channel, city, range(size)

    def __len__(self):
        return len(self.cities)

    def __getitem__(self, other):
        self.channel.send("Q", struct.pack("II", self.city, self.cities[other]))
        (cost,) = struct.unpack("d", self.channel.receive()[1])
        return int(cost) if cost.is_integer() else cost


def costs_in(body, channel):
    size, whole = struct.unpack_from("II", body)
    cells = memoryview(body)[8:].cast("d")
    if not cells:
        return [RemoteCostRow(channel, city, size) for city in range(size)]
    rows = (cells[city * size : (city + 1) * size] for city in range(size))
    if size > 1000:  # an array takes a quarter of the memory of a list
        return [array.array("q", map(int, row)) if whole else array.array("d", row) for row in rows]
    return [list(map(int, row)) if whole else row.tolist() for row in rows]


def generators_under(module, folder, kinds):
    """Those in default arguments, classes, objects and the neighbouring modules, in a fixed order."""
    found, seen, level = [], {id(random.random.__self__)}, [module]
    for _ in range(7):
        inside = []
        for one in level:
            if id(one) in seen:
                continue
            seen.add(id(one))
            home = (
                sys.modules.get(one.__module__)
                if isinstance(one, (type, types.FunctionType))
                else one
            )
            file = (
                vars(home).get("__file__") or "" if isinstance(home, types.ModuleType) else folder
            )
            if isinstance(one, kinds):
                found.append(one)
            elif home is module or (file.startswith(folder) and "-packages" not in file):
                inside += filter(gc.is_tracked, gc.get_referents(one)[:1000])
        level = inside
    return found


class Seeder:
    """Seeds every generator that a script is likely to draw from."""

    def __init__(self, module, folder):
        self.module, self.folder = module, folder
        self.find_generators()
        # Seeding with nothing would ask the operating system.
        seed = random.Random.seed
        random.Random.seed = lambda one, a=None, version=2: seed(
            one, random.getrandbits(64) if a is None else a, version
        )
        random.seed = random.random.__self__.seed

    def find_generators(self):
        own = list(vars(self.module).values())
        self.numpy = numpy = sys.modules.get("numpy.random")
        kinds = (random.Random,) + ((numpy.RandomState, numpy.Generator) if numpy else ())
        # A generator's seed depends on its place, so this order must stay.
        generators = [one for kind in kinds for one in own if isinstance(one, kind)]
        generators += [numpy] if numpy else []
        hidden = generators_under(self.module, self.folder, kinds)
        generators += [one for one in hidden if one not in generators]
        self.others = [getattr(one, "seed", None) or self.seeder_of(one) for one in generators]
        if numpy:
            # Where default_rng() takes its entropy from, when it is given no seed.
            sys.modules["numpy.random.bit_generator"].randbits = random.getrandbits

    @staticmethod
    def seeder_of(generator):
        def seed(number):
            generator.bit_generator.state = type(generator.bit_generator)(number).state

        return seed

    def seed(self, number):
        random.seed(number)
        for place, seed in enumerate(self.others):
            seed(((number >> 32) + place) & 0xFFFFFFFF)

    def missed_numpy(self):
        """Whether numpy was imported after seeding. If so, it is seeded from now on."""
        if self.numpy is None and "numpy.random" in sys.modules:
            self.find_generators()
            return True
        return False


class Operator:
    def __init__(self, script):
        self.script, self.check = script, script["check"]
        if self.check:
            time.sleep = lambda seconds: None
        self.loaded = loaded = Loaded(script, takes_parents)
        self.caller = Caller(loaded, script["positions"])
        if self.caller.lack and not self.check:  # a check says so at its first case, with advice
            raise Fault("load", self.caller.lack)
        self.seeder = Seeder(loaded.module, script["folder"])
        self.convention, self.cities = None, set()
        if self.check:
            self.choose([form for form in self.caller.forms if form.depot or not script["depot"]])
        for error in loaded.errors[:3]:
            fault = failure(error, script)
            print(f"TourLab: line {fault['line']} is passed over, since it {fault['cause']}")
        if loaded.uses & {"secrets", "SystemRandom", ".SystemRandom", "urandom", ".urandom"}:
            print("TourLab: no seed governs this script's chance, so its runs cannot be repeated.")

    def choose(self, forms):
        self.convention = choose_convention(
            self.caller, forms, self.seeder.seed, self.script["file"]
        )

    def description(self):
        """Answers L."""
        answer = {"costs": self.caller.reads_costs}
        if self.check:
            form, shared, fails, crosses, mixes, _ = self.convention
            answer["convention"] = self.caller.in_words(form, shared)
            answer["callable"] = crosses or mixes or not fails
            answer["guesses"] = bool({"size", "rate"} & set(self.caller.roles.values()))
            answer["assumes"] = self.assumption()
            answer["mutates"] = self.loaded.mutates_despite(self.caller.zero_rates(shared))
            answer["call"] = self.caller.as_python()
        return answer

    def assumption(self):
        """What the code may rely on that TourLab's cases do not meet, if anything."""
        loaded, own = self.loaded, vars(self.loaded.module)
        if loaded.errors:
            return "a line that could not be run"
        if not CROSSOVER_WORDS.search(words_of(loaded.name)) and not self.convention.crosses:
            return "other arguments than two parents"
        if loaded.may_be_helper:
            return "the function that calls it"
        names = sorted(loaded.uses - set(self.convention.shared))
        values = [(name, own.get(name)) for name in names]
        holders = [(value, ()) for _, value in values if value is not sys]
        values += [
            (name[1:], inspect.getattr_static(holder, name[1:], None))
            for holder, supplied in holders + [(loaded.owner, self.caller.attributes)]
            for name in names
            if name[0] == "." and name[1:] not in supplied
        ]
        for name, value in values:
            if is_sequence(value) and not callable(value) or type(value) is int:
                return f"its own {name}"
        large = [number for number in loaded.numbers if number > 5]
        return f"the number {max(large)} in its code" if large else ""

    def call(self, seed, parents, form, shared=()):
        caller = self.caller
        a, b = parents[: caller.size].tolist(), parents[caller.size :].tolist()
        self.seeder.seed(seed)
        if caller.is_plain and form is FORMS[0] and not shared:
            return caller.call_plainly(a, b)
        return caller.call(form, shared, a, b)

    def fallback(self):
        """The form and the globals for a run's child whose plain call has failed, if any serve."""
        if self.convention is None:
            self.choose(self.caller.forms)
        form, shared, fails, crosses, *_ = self.convention
        return (form, shared) if crosses and not fails and (form != FORMS[0] or shared) else None

    def cross(self, seed, parents):
        """The children. A run tries the plain call first for every child, so that no child depends
        on which others this process has made."""
        size = self.caller.size
        if self.check:
            with limited_to(LINES_FOR_A_CITY * size, self.script["file"]):
                return self.call(seed, parents, *self.convention[:2])
        try:
            children = self.call(seed, parents, FORMS[0])
            child = children[0] if type(children[0]) is list else cities_in(children[0], size)
            if len(child) == size and self.cities == set(child):
                return children
        except Exception as error:
            if isinstance(error, MemoryError) or not self.fallback():
                raise
        return self.call(seed, parents, *self.fallback()) if self.fallback() else children

    def batch(self, body, progress):
        """Answers B: the first child of each pair of parents."""
        size = self.caller.size
        pair = 2 * size
        count = len(body) // (8 + 4 * pair)
        seeds = memoryview(body)[: 8 * count].cast("Q")
        cities = memoryview(body)[8 * count :].cast("I")
        self.caller.explain = lambda *words, cities=(): None
        children = array.array("I")
        began = time.process_time()
        for index, seed in enumerate(seeds):
            progress[0] = index
            result = self.cross(seed, cities[index * pair : (index + 1) * pair])
            if self.seeder.missed_numpy():
                return self.batch(body, progress)
            children += cities_in(result[0], size)
        return struct.pack("d", time.process_time() - began) + children.tobytes()

    def trace(self, body):
        """Answers T: every child of one pair, and the script's calls of explain."""
        steps, size = [], self.caller.size

        def explain(*words, cities=()):
            cities = cities if hasattr(cities, "__iter__") else [cities]
            if len(steps) < MOST_STEPS:
                known = [int(city) for city in cities if city in range(size)]
                steps.append({"text": " ".join(map(str, words))[:LONGEST_TEXT], "cities": known})

        (seed,) = struct.unpack_from("Q", body)
        self.caller.explain = explain
        try:
            first, *others = self.cross(seed, memoryview(body)[8:].cast("I"))
            answer = {"children": [cities_in(first, size).tolist()], "steps": steps}
        except OWN_ERRORS if self.check else () as error:
            return {"failure": failure(error, self.script)}
        if self.seeder.missed_numpy():
            return self.trace(body)
        if self.check and any(other is None for other in others):
            raise Fault(
                "load", "returned None after its child, which may be a second that is missing"
            )
        try:
            answer["children"] += [
                cities_in(one, size).tolist() for one in others if may_be_child(one)
            ]
        except Fault as fault:
            answer["second"] = str(fault)
        return answer


def failure(error, script):
    if isinstance(error, Fault):
        return {"kind": error.kind, "cause": str(error)}
    kind = "memory" if isinstance(error, MemoryError) else "exception"
    if kind == "memory":
        limit_memory(None)  # the frames still hold whatever has filled the memory
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if not frame.filename.startswith(("<string>", "<frozen"))
    ]
    own = [frame.lineno for frame in frames if frame.filename == script["file"]]
    if isinstance(error, SyntaxError) and error.filename == script["file"]:
        own.append(error.lineno)
        # Python would quote any file of that name in the working folder.
        error.text = linecache.getline(error.filename, error.lineno or 0)
    last = "".join(traceback.format_exception_only(type(error), error))[:2000]
    words = error.msg if isinstance(error, SyntaxError) else str(error)
    words = "" if isinstance(error, SystemExit) and error.code is None else words
    lines = traceback.format_list(frames)
    lines = lines if len(lines) <= 20 else lines[:10] + ["  ...\n"] + lines[-10:]
    cause = f"raised {type(error).__name__}{': ' if words else ''}{words}"[:LONGEST_TEXT]
    if isinstance(error, SyntaxError):
        is_python_2 = re.search(PYTHON_2_LINE, error.text or "")
    else:
        is_python_2 = re.search(PYTHON_2_NAMES, words)
    if is_python_2:
        cause = f"is written in Python 2, and TourLab needs Python 3: it {cause.split('. Did')[0]}"
    if isinstance(error, EndlessLoop):
        kind, cause, last = "time", words, ""
    return {
        "kind": "import" if isinstance(error, ModuleNotFoundError) else kind,
        "cause": cause,
        "line": (own and own[-1]) or 0,
        "traceback": "".join(["Traceback (most recent call last):\n"] * bool(lines) + lines) + last,
    }


def serve():
    descriptor, progress = join_tourlab()
    channel = Channel(descriptor)
    script = json.loads(channel.receive()[1])
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(
            encoding="utf-8",
            errors="replace",
            newline="\n",
            line_buffering=True,
            write_through=False,
        )
    try:
        limit_memory(script["memory"])
        random.seed(0)
        operator = Operator(script)
        channel.answer("R", operator.description())
        while True:
            letter, body = channel.receive()
            if letter == "I":
                caller = operator.caller
                (caller.size,) = struct.unpack_from("I", body)
                operator.cities = set(range(caller.size))
                caller.cost = costs_in(body, channel) if caller.reads_costs else None
                # A plain list is quicker to read, so it serves unless the code has cost[i, j].
                if caller.cost and operator.loaded.indexes_by_pair:
                    caller.cost = Matrix(caller.cost)
            elif letter == "B":
                channel.answer("C", operator.batch(body, progress))
            else:
                channel.answer("D", operator.trace(body))
    except BaseException as error:
        channel.answer("F", failure(error, script))
        channel.receive()


serve()
