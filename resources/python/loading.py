"""Finds the crossover in a user's file, and runs only the statements that it depends on.

runner.py says how the files in this folder are joined.
"""

import __future__
import ast
import importlib
import linecache
import os
import re
import sys
import types

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
IMPORTS = (ast.Import, ast.ImportFrom)
CROSSOVER_WORDS = re.compile(
    r"cross|xover|breed|recomb|reproduc|offspring|\b(mate|mating|pmx|ox\d?|cx|erx|scx|aex|pos)\b"
)
OPERATOR_WORDS = {
    "ox": r"\box1?\b|order(?! based)",
    "pmx": r"pmx|partial",
    "cx": r"^cx$|\bcx cross|cycl",
    "erx": r"\berx?\b|edge",
    "pos": r"\bpos",
}
INTERACTIVE = {"input", ".show", ".plot", ".savefig", ".mainloop", ".write", "exit", ".exit"}
CHANGERS = re.compile(
    r"\.?(append|extend|insert|update|setdefault|remove|pop|sort|reverse|shuffle)"
)
PARENT_NAMES = re.compile(r"(par[ei]nte?|padre) ?[12ab]|father|mother")
GENERATORS = {"Random", "RandomState", "Generator", "default_rng"}


class Fault(Exception):
    """A failure that is put in words here, and needs no traceback."""

    def __init__(self, kind, cause):
        super().__init__(cause)
        self.kind = kind


def words_of(name):
    """'numCities' and 'NUM_CITIES' both give 'num cities'."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_+", " ", name).lower().strip()


def mutates(names):
    """Whether one of the names is that of a mutation or a local search."""
    pattern = r"\bmutat(?!.*(rate|prob|chance))|local search|(2|two) ?opt"
    return any(re.search(pattern, words_of(name)) for name in names)


def blank_method(lines, begin, end, faulty):
    """Empties the method around the faulty line, if lines[begin:end] are a class. Returns the name
    by which other code would use it."""
    owner = re.match(r"class\s+(\w+)", lines[begin])
    heads = [(at, re.match(r"(\s+)def\s+(\w+)", lines[at])) for at in range(begin, end)]
    heads = [(at, head) for at, head in heads if head]
    heads = [(at, head) for at, head in heads if head[1] == heads[0][1][1]]
    first, head = ([(None, None)] + [one for one in heads if one[0] <= faulty])[-1]
    if not owner or not head:
        return None
    rest = (at for at in range(first + 1, end) if re.match(head[1] + r"[^\s#)\]}]", lines[at]))
    last, empty = next(rest, end), head[0] + "(): pass"
    if faulty >= last or lines[first] == empty:
        return None
    lines[first:last] = [empty] + [""] * (last - first - 1)
    return owner[1] if head[2].startswith("__") else "." + head[2]


def parse_leniently(text, file):
    """The file's statements, less any method or top-level block that is not Python 3. Also each
    such block's error, and the names that it seems to define."""
    lines, broken = text.split("\n"), []
    while True:
        try:
            return ast.parse("\n".join(lines), file).body, broken
        except SyntaxError as error:
            starts = [at for at, line in enumerate(lines) if re.match(r"[^\s#)\]}]", line)]
            begin = max((at for at in starts if at < (error.lineno or 0)), default=None)
            if begin is None or len(broken) == 200:
                raise broken[0][0] if broken else error
            end = min((at for at in starts if at > begin), default=len(lines))
            method = blank_method(lines, begin, end, error.lineno - 1)
            if method:
                broken.append((error, {method}))
                continue
            block = "\n".join(lines[begin:end])
            found = re.findall(r"\b(?:def|class)\s+(\w+)|^(\w+)\s*=", block)
            broken.append((error, {defined or assigned for defined, assigned in found}))
            lines[begin:end] = [""] * (end - begin)


def nodes_run_by(node):
    """As ast.walk, but without annotations of functions, or the bodies of those that it defines."""
    yield node
    if isinstance(node, FUNCTIONS):
        parts = node.decorator_list + node.args.defaults + node.args.kw_defaults
    else:
        parts = ast.iter_child_nodes(node)
    for part in filter(None, parts):
        yield from nodes_run_by(part)


def names_in(nodes):
    """The variables that the nodes mention, and the attributes, each after a full stop."""
    return {
        node.id if isinstance(node, ast.Name) else "." + node.attr
        for node in nodes
        if isinstance(node, (ast.Name, ast.Attribute))
    }


def names_set_by(node):
    """The variables that a statement binds, or whose items or attributes it sets."""
    if isinstance(node, FUNCTIONS + (ast.ClassDef,)):
        return {node.name}
    if isinstance(node, IMPORTS):
        return {(alias.asname or alias.name).split(".")[0] for alias in node.names}
    if isinstance(node, ast.comprehension):
        return set()
    if isinstance(getattr(node, "ctx", None), (ast.Store, ast.Del)):
        while isinstance(node, (ast.Attribute, ast.Subscript)):
            node = node.value
        if isinstance(node, ast.Name):
            return {node.id}
    return set().union(*map(names_set_by, ast.iter_child_nodes(node)))


def unread_parameters(function):
    read = names_in(node for part in function.body for node in ast.walk(part))
    names = {one.arg for one in function.args.args}
    return set() if read & {"locals", "vars", "eval"} else names - read


def names_parents(function):
    """Whether its first two parameters are named as parents are."""
    names = [words_of(one.arg) for one in function.args.args if one.arg not in ("self", "cls")]
    return len(names) > 1 and all(map(PARENT_NAMES.fullmatch, names[:2]))


def nodes_run_without(node, rates):
    """As ast.walk, but without the body of `if random() < rate:` for any of these rates."""
    yield node
    parts = ast.iter_child_nodes(node)
    if isinstance(node, ast.If) and isinstance(node.test, ast.Compare):
        draw, order, rate = node.test.left, type(node.test.ops[0]), node.test.comparators[0]
        if order in (ast.Gt, ast.GtE):
            draw, order, rate = rate, ast.Lt, draw
        drawn = names_in([draw.func]) if isinstance(draw, ast.Call) else set()
        is_draw = {name.lstrip(".") for name in drawn} & {"random", "rand", "uniform"}
        is_own = not isinstance(rate, ast.Attribute) or getattr(rate.value, "id", "") == "self"
        if order in (ast.Lt, ast.LtE) and is_draw and is_own and names_in([rate]) & rates:
            parts = node.orelse
    for part in parts:
        yield from nodes_run_without(part, rates)


def is_main_guard(statement):
    test = ast.dump(statement.test) if isinstance(statement, ast.If) else ""
    return "'__name__'" in test and "Eq()" in test and "NotEq()" not in test


def flattened(statements):
    """The top level, without what only __main__ runs, and with one module to each import."""
    for statement in statements:
        if is_main_guard(statement):
            yield from statement.orelse
        elif isinstance(statement, ast.Import):
            yield from (ast.copy_location(ast.Import([one]), statement) for one in statement.names)
        else:
            yield statement


def inner_crossovers(statements):
    """Those defined inside a function, unless the file has one outside."""
    outer = [node for statement in statements for node in nodes_run_by(statement)]
    every = [node for statement in statements for node in ast.walk(statement)]
    named = [
        one
        for one in every
        if isinstance(one, FUNCTIONS) and CROSSOVER_WORDS.search(words_of(one.name))
    ]
    assigned = any("crossover" in names_set_by(statement) for statement in statements)
    return [] if assigned or any(one in outer for one in named) else named


class Outline:
    """What a file defines, and which names each definition uses. A method's key is '.name'."""

    def __init__(self, statements):
        self.statements = list(flattened(statements))
        self.statements += inner_crossovers(self.statements)
        self.fields = {}  # the attributes that each function reads of its first parameters
        self.uses, self.assigns, self.numbers, self.functions = {}, {}, {}, []
        for statement in self.statements:
            owner = statement.name if isinstance(statement, ast.ClassDef) else None
            for node in nodes_run_by(statement):
                if isinstance(node, FUNCTIONS):
                    self.add(node, owner)

    def add(self, function, owner):
        self.functions.append((owner, function))
        key = function.name
        if owner:  # whoever names a class may call its special methods
            key = owner if key.startswith("__") else "." + key
        nodes = [node for part in function.body for node in ast.walk(part)]
        shared = {name for node in nodes if isinstance(node, ast.Global) for name in node.names}
        local = {node.arg for node in ast.walk(function) if isinstance(node, ast.arg)}
        local |= names_in(n for n in nodes if isinstance(n, ast.Name) and type(n.ctx) is ast.Store)
        self.uses.setdefault(key, set()).update(names_in(nodes) - (local - shared))
        self.assigns.setdefault(key, set()).update(shared)
        first = [one.arg for one in function.args.args if one.arg != "self"][:2]
        self.fields[key] = {
            node.attr
            for node in nodes
            if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in first
        }
        constants = (one.value for one in ast.walk(function) if isinstance(one, ast.Constant))
        self.numbers.setdefault(key, set()).update(n for n in constants if type(n) is int)

    def reached_from(self, names):
        reached, waiting = set(), list(names)
        while waiting:
            name = waiting.pop()
            if name not in reached:
                reached.add(name)
                waiting += self.uses.get(name, ())
        return reached

    def reached_by(self, owner, name):
        return self.reached_from(["." + name if owner else name])

    def find(self, name, meant, takes_parents):
        """The class, or None, and the name of the function to call."""
        defined = [(owner, function.name) for owner, function in self.functions]
        if (None, name) not in defined and any(
            name in names_set_by(one) for one in self.statements
        ):
            return None, name
        fitting = {(owner, one.name): one for owner, one in self.functions if takes_parents(one)}
        found = [key for key in fitting if key[1] == name]
        if name == "crossover":
            named = [key for key in fitting if CROSSOVER_WORDS.search(words_of(key[1]))]
            pure = [key for key in named if not (meant and mutates(self.reached_by(*key)))]
            found = [key for key in found if key in pure or not pure]
            found = found or self.likeliest(pure or named, meant)
            if not any(CROSSOVER_WORDS.search(words_of(key[1])) for key in defined):
                found = self.likeliest(list(fitting), meant)
            if not found:
                keys = [(owner, one.name) for owner, one in self.functions if names_parents(one)]
                named = [key for key in keys if CROSSOVER_WORDS.search(words_of(key[1]))]
                found = self.likeliest(named or keys, meant)
        if len(found) > 1 and (None, name) not in found:
            listed = ", ".join(key[1] for key in found[:12])
            advice = f"Name one after a colon, as in :{found[0][1]}"
            raise Fault("load", f"has several possible crossovers: {listed}. {advice}")
        if (None, name) in found or not found:
            return None, name
        return found[0]

    def likeliest(self, keys, meant):
        """Those named for the operator, or else for crossing, less any that another one calls."""
        for pattern in [OPERATOR_WORDS.get(meant, rf"\b{meant}\b")] * bool(meant) + ["cross"]:
            keys = [key for key in keys if re.search(pattern, words_of(key[1]))] or keys
        helpers = {
            one.lstrip(".")
            for key in keys
            for one in self.reached_by(*key)
            if one.lstrip(".") != key[1]
        }
        return [key for key in keys if key[1] not in helpers]

    def drop_other_methods(self, owner, name):
        """Their decorators and defaults may need modules that the crossover does not."""
        reached = self.reached_by(owner, name)
        for statement in self.statements:
            if isinstance(statement, ast.ClassDef) and statement.name == owner:
                statement.body = [
                    one
                    for one in statement.body
                    if not isinstance(one, FUNCTIONS)
                    or "." + one.name in reached
                    or one.name[:2] == "__"
                ]

    def statements_for(self, owner, name):
        """Those that define what the function uses, or may change it. The file's own experiment is
        known by its calling the function."""
        target = "." + name if owner else name
        needed = self.reached_from([target]) | {owner, "*"}
        data, chance = set(), {".random"}
        for statement in self.statements:
            if isinstance(statement, IMPORTS):
                chance |= names_set_by(statement) if "random'" in ast.dump(statement) else set()
            elif not isinstance(statement, FUNCTIONS + (ast.ClassDef,)):
                value = getattr(statement, "value", None)
                is_count = getattr(getattr(value, "func", None), "id", "") in ("len", "int")
                if not isinstance(value, ast.Constant) and not is_count:
                    data |= names_set_by(statement)
        kept, last_draw, before = set(), -1, None
        while before != len(kept):
            before = len(kept)
            for index, statement in enumerate(self.statements):
                mentioned = names_in(nodes_run_by(statement))
                used, sets = self.reached_from(mentioned), names_set_by(statement)
                if isinstance(statement, FUNCTIONS + IMPORTS + (ast.ClassDef,)) or name in sets:
                    wanted = sets & needed
                elif target in used or "input" in used:
                    wanted = False
                else:
                    sets = sets.union(*(self.assigns.get(one, ()) for one in used))
                    wanted = (
                        sets & needed
                        or not used & INTERACTIVE
                        and (
                            used & needed & data
                            or (
                                index < last_draw and used & chance
                            )  # so that later draws are the same
                            or {one.lstrip(".") for one in mentioned} & GENERATORS
                            or "sys" in mentioned
                        )
                    )
                if wanted:
                    kept.add(index)
                    needed |= used
                    last_draw = max(last_draw, index) if used & chance else last_draw
        return [self.statements[index] for index in sorted(kept)], needed


class Loaded:
    """A script's module, with its crossover: `function`, which is a method if there is an `owner`."""

    def __init__(self, script, takes_parents):
        sys.path.insert(0, script["folder"])
        self.name, self.owner = script["function"], None
        self.errors = []  # of statements that were passed over
        self.uses, self.numbers = set(), set()  # that the function and its helpers mention
        self.fields, self.outline, self.definition = set(), None, None
        self.may_be_helper = False  # of a crossover that TourLab cannot call
        self.indexes_by_pair = re.search(r"\w\[([^][]|\[[^][]*\])*,|\.shape", script["text"])
        self.indexes_from_one = re.search(r"\[\w+ ?- ?1(\]\[|, ?)\w+ ?- ?1\]", script["text"])
        if script["module"]:
            self.module = importlib.import_module(script["module"])
        else:
            self.load_file(script, takes_parents)
        self.may_use_numpy = "numpy" in script["text"] or "numpy" in sys.modules
        self.function = getattr(self.owner or self.module, self.name, None)
        if not callable(self.function):
            if self.errors:
                raise self.errors[0]
            raise Fault("load", f"has no function {self.name} that takes two parents")

    def make_module(self, script):
        file, text, folder = script["file"], script["text"], script["folder"]
        self.module = sys.modules["tourlab_script"] = types.ModuleType("tourlab_script")
        self.module.__file__ = os.path.join(folder, file)
        linecache.cache[file] = (len(text), None, [line + "\n" for line in text.split("\n")], file)
        sys.argv = [self.module.__file__]
        package = []
        while os.path.isfile(os.path.join(folder, "__init__.py")) and os.path.basename(folder):
            folder, last = os.path.split(folder)
            package.insert(0, last)
        if package:
            sys.path.append(folder)
            self.module.__package__ = ".".join(package)

    def load_file(self, script, takes_parents):
        self.make_module(script)
        statements, broken = parse_leniently(script["text"], script["file"])
        outline = self.outline = Outline(statements)
        owner, self.name = outline.find(self.name, script["meant"], takes_parents)
        defined = {(holder, one.name): one for holder, one in outline.functions}
        self.definition = defined.get((owner, self.name))
        is_as_asked = self.definition and self.name == script["function"]
        named = {name for _, name in defined if CROSSOVER_WORDS.search(words_of(name))}
        self.may_be_helper = bool(named) and self.name not in named and not is_as_asked
        outline.drop_other_methods(owner, self.name)
        statements, needed = outline.statements_for(owner, self.name)
        self.uses = outline.reached_by(owner, self.name)
        self.fields = outline.fields.get("." + self.name if owner else self.name, set())
        self.numbers = set().union(*(outline.numbers.get(name, ()) for name in self.uses))
        for error, names in broken:
            is_rival = any(CROSSOVER_WORDS.search(words_of(one)) for one in names)
            if names & (needed - {owner} | self.uses) or (is_rival and not is_as_asked):
                raise error
        unparsed, flags = [error for error, _ in broken], __future__.annotations.compiler_flag
        for statement in statements:
            try:
                code = compile(ast.Module([statement], []), script["file"], "exec", flags, True)
                exec(code, vars(self.module))
            except Exception as error:
                self.pass_over(statement, error)
        self.errors += unparsed
        if owner and owner not in vars(self.module):
            raise self.errors[0]
        self.owner = owner and getattr(self.module, owner)

    def mutates_despite(self, rates):
        """Whether the function may call a mutation even if the rates with these names are 0."""
        if not self.definition or not mutates(self.uses):
            return mutates(self.uses)
        stored = [n for n in ast.walk(self.definition) if type(getattr(n, "ctx", 0)) is ast.Store]
        run = names_in(nodes_run_without(self.definition, rates - names_in(stored)))
        return mutates(self.outline.reached_from(run & self.uses) | {self.name})

    def pass_over(self, statement, error):
        """Raises instead if the statement defines the function, or if what the function uses lacks a
        module, which another Python may have."""
        self.errors.append(error)
        missing = [one for one in self.errors if isinstance(one, ImportError)]
        own, changed = vars(self.module), names_set_by(statement)
        mentioned = names_in(ast.walk(statement))
        if any(CHANGERS.fullmatch(one) or one in self.outline.uses for one in mentioned):
            changed |= {one for one in mentioned if type(own.get(one)) in (list, dict)}
        if self.name in changed:
            raise error
        if changed & self.uses and missing and isinstance(error, (ImportError, NameError)):
            raise missing[-1]
