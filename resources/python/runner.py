"""Calls a user's crossover for TourLab. core/script/script_link.cpp is the other end.

A message is a letter and a length, each of 32 bits, and then that many bytes.

    Request from TourLab                 Answer
    L  the script, as JSON               R  ready, and whether it reads costs
    I  the number of cities, the costs   none
    B  seeds, then pairs of parents      C  processor seconds, then the children
    T  one seed and one pair             D  its children and its steps, as JSON

Any answer may be F, a failure as JSON, after which nothing more is sent. During a request, the
runner may send Q to ask for the cost between two cities, and TourLab answers with A.

system_posix.py or system_windows.py runs first, in the same namespace. It defines join_tourlab and
limit_memory.
"""

import array
import importlib
import inspect
import json
import linecache
import os
import random
import struct
import sys
import time
import traceback
import types

EXTRAS = ("cost", "rng", "explain")
MOST_STEPS = 10_000
LONGEST_TEXT = 400


class Fault(Exception):
    """A failure that is put in words here, and needs no traceback."""

    def __init__(self, kind, cause):
        super().__init__(cause)
        self.kind = kind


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


def load_module(script):
    sys.path.insert(0, script["folder"])
    if script["module"]:
        return importlib.import_module(script["module"])
    name, text = script["file"], script["text"]
    # Not "__main__", so that the script's own test code does not run.
    module = sys.modules["tourlab_script"] = types.ModuleType("tourlab_script")
    module.__file__ = os.path.join(script["folder"], name)
    linecache.cache[name] = (len(text), None, [line + "\n" for line in text.split("\n")], name)
    sys.argv = [module.__file__]
    exec(compile(text, name, "exec", dont_inherit=True), vars(module))
    return module


def function_in(module, name):
    function = getattr(module, name, None)
    if callable(function):
        return function
    others = [
        key
        for key, value in vars(module).items()
        if inspect.isfunction(value) and value.__module__.startswith(module.__name__)
    ]
    listed = f"; it has {', '.join(others[:12])}{' and more' * (len(others) > 12)}" if others else ""
    advice = f". Name one after a colon, as in :{others[0]}" if others else ""
    raise Fault("load", f"has no function {name}{listed}{advice}")


def extras_of(function):
    """The names in EXTRAS that the function has as parameters after its two parents."""
    try:
        signature = inspect.signature(function)
    except ValueError:  # a compiled function may have none
        return []
    extras = [name for name in list(signature.parameters)[2:] if name in EXTRAS]
    try:
        signature.bind([], [], **dict.fromkeys(extras))
    except TypeError as error:
        raise Fault(
            "load",
            f"must take two parents, and then only cost, rng or explain without a default ({error})",
        ) from None
    return extras


class Seeder:
    """Seeds every generator that a script is likely to draw from."""

    def __init__(self, module):
        self.module = module
        self.find_generators()

    def find_generators(self):
        own = list(vars(self.module).values())
        self.others = [one.seed for one in own if isinstance(one, random.Random)]
        self.numpy = numpy = sys.modules.get("numpy.random")
        if numpy is None:
            return
        self.others += [one.seed for one in own if isinstance(one, numpy.RandomState)]
        self.others += [self.seeder_of(one) for one in own if isinstance(one, numpy.Generator)]
        self.others.append(numpy.seed)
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


class Operator:
    def __init__(self, script):
        module = load_module(script)
        self.function = function_in(module, script["function"])
        self.extras = extras_of(self.function)
        self.seeder = Seeder(module)
        self.size, self.cost = 0, None

    def arguments(self, explain):
        offered = {"cost": self.cost, "rng": random.random.__self__, "explain": explain}
        return {name: offered[name] for name in self.extras}

    def cross(self, seed, parents, arguments):
        self.seeder.seed(seed)
        size = self.size
        return self.function(parents[:size].tolist(), parents[size:].tolist(), **arguments)

    def batch(self, body, progress):
        """Answers B: the first child of each pair of parents."""
        pair = 2 * self.size
        count = len(body) // (8 + 4 * pair)
        seeds = memoryview(body)[: 8 * count].cast("Q")
        cities = memoryview(body)[8 * count :].cast("I")
        arguments = self.arguments(lambda *words, cities=(): None)
        children = array.array("I")
        began = time.process_time()
        for index, seed in enumerate(seeds):
            progress[0] = index
            result = self.cross(seed, cities[index * pair : (index + 1) * pair], arguments)
            if self.seeder.missed_numpy():
                return self.batch(body, progress)
            children += cities_in(children_in(result)[0], self.size)
        return struct.pack("d", time.process_time() - began) + children.tobytes()

    def trace(self, body):
        """Answers T: every child of one pair, and the script's calls of explain."""
        steps = []

        def explain(*words, cities=()):
            cities = cities if hasattr(cities, "__iter__") else [cities]
            if len(steps) < MOST_STEPS:
                known = [int(city) for city in cities if city in range(self.size)]
                steps.append({"text": " ".join(map(str, words))[:LONGEST_TEXT], "cities": known})

        (seed,) = struct.unpack_from("Q", body)
        result = self.cross(seed, memoryview(body)[8:].cast("I"), self.arguments(explain))
        if self.seeder.missed_numpy():
            return self.trace(body)
        first, *others = children_in(result)
        answer = {"children": [cities_in(first, self.size).tolist()], "steps": steps}
        try:
            answer["children"] += [cities_in(other, self.size).tolist() for other in others]
        except Fault as fault:
            answer["second"] = str(fault)
        return answer


def failure(error, script):
    if isinstance(error, Fault):
        return {"kind": error.kind, "cause": str(error)}
    kind = "memory" if isinstance(error, MemoryError) else "exception"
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
    return {
        "kind": "import" if isinstance(error, ModuleNotFoundError) else kind,
        "cause": f"raised {type(error).__name__}{': ' if words else ''}{words}"[:LONGEST_TEXT],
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
        channel.answer("R", {"costs": "cost" in operator.extras})
        while True:
            letter, body = channel.receive()
            if letter == "I":
                (operator.size,) = struct.unpack_from("I", body)
                operator.cost = costs_in(body, channel) if "cost" in operator.extras else None
            elif letter == "B":
                channel.answer("C", operator.batch(body, progress))
            else:
                channel.answer("D", operator.trace(body))
    except BaseException as error:
        channel.answer("F", failure(error, script))
        channel.receive()


serve()
