import { MOST_RESULT_ITEMS, REPLY } from '../caller.ts';
import { PYTHON_REFLECTION } from '../signatures/python.ts';
import { recordTypes } from '../type.ts';
import { DESCRIBE, type Driver, indented, type ModuleDriver, type PhraseFunction, phraseFiles } from './driver.ts';

/** `serve` takes a function that loads the program. That gives one that finds a function, and where its types are. */
const SUPPORT = String.raw`
import dataclasses, enum, functools, importlib, numbers, os, sys
from collections.abc import Iterable, Mapping


class Endless(Exception):
    pass


def numbers_in(word):
    return [int(part, 16) for part in word[1:].split(".")] if word[1:] else []


def read(words, module):
    word = next(words)
    tag, rest = word[0], word[1:]
    more = lambda: read(words, module)
    if tag in "ntf":
        return {"n": None, "t": True, "f": False}[tag]
    if tag in "id":
        return int(rest) if tag == "i" else float(rest)
    if tag == "s":
        return "".join(map(chr, numbers_in(word)))
    if tag == "b":
        return bytes(numbers_in(word))
    if tag in "leu":
        return {"l": list, "e": set, "u": tuple}[tag]([more() for _ in range(int(rest))])
    if tag == "m":
        return {more(): more() for _ in range(int(rest))}
    if tag == "r":
        return getattr(module, more(), dict)(**{more(): more() for _ in range(int(rest))})
    if tag == "k":
        kind, name, _ = more(), more(), more()
        return getattr(module, kind)[name]
    return more()


def text(value):
    return "s" + ".".join([format(ord(c), "x") for c in value])


@functools.cache
def field_names(kind):
    if dataclasses.is_dataclass(kind):
        return [field.name for field in dataclasses.fields(kind)]
    return getattr(kind, "_fields", None) if issubclass(kind, tuple) else None


def write(value, out):
    if len(out) > ${MOST_RESULT_ITEMS}:
        raise Endless()
    if value is None or isinstance(value, bool):
        out.append({None: "n", True: "t", False: "f"}[value])
    elif isinstance(value, enum.Enum):
        out += ["k", text(type(value).__name__), text(value.name or "")]
        write(value.value, out)
    elif isinstance(value, int):
        out.append(f"i{value:d}")
    elif isinstance(value, float):
        out.append("d" + float.__repr__(value))
    elif isinstance(value, str):
        out.append(text(value))
    elif isinstance(value, (bytes, bytearray)):
        out.append("b" + value.hex("."))
    elif isinstance(value, numbers.Rational) or type(value).__name__ == "Decimal":
        out.append(f"q{value}")
    elif (names := field_names(type(value))) is not None:
        out += [f"r{len(names)}", text(type(value).__name__)]
        for name in names:
            out.append(text(name))
            write(getattr(value, name), out)
    elif isinstance(value, Mapping):
        out.append(f"m{len(value)}")
        for key, item in value.items():
            write(key, out)
            write(item, out)
    elif isinstance(value, Iterable):
        head, count = len(out), 0
        out.append("")
        for count, item in enumerate(value, 1):
            write(item, out)
        out[head] = ("u" if isinstance(value, tuple) else "e" if isinstance(value, (set, frozenset)) else "l") + str(count)
    else:
        out += ["x", text(f"<{type(value).__name__}>")]
    return out


def describe(error):
    return text(f"{type(error).__name__}: {error}".removesuffix(": "))


def answer(find, line):
    target, *words = line.split()
    try:
        function, module = find(int(target))
        words = iter(words)
        args = []
        while words.__length_hint__():
            args.append(read(words, module))
        before = write(tuple(args), [])
    except BaseException as error:
        return "skipped " + describe(error)
    try:
        value = write(function(*args), [])
        after = write(tuple(args), [])
        return " ".join(["returned", *value, *(after if after != before else [])])
    except Endless:
        return "crashed " + text("returns more than ${MOST_RESULT_ITEMS} items")
    except BaseException as error:
        return "failed " + describe(error)


def serve(load):
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    requests, replies = sys.stdin, sys.stdout
    sys.stdin = open(os.devnull)
    sys.stdout = sys.stderr = open(os.devnull, "w", errors="replace")
    find = load()
    print("${REPLY}ready", file=replies, flush=True)
    for line in requests:
        replies.write("${REPLY}" + answer(find, line) + "\n")
        replies.flush()
`;

const PHRASES = `

def find_phrase(number):
    module = sys.modules.get(f"phrase{number}") or importlib.import_module(f"phrase{number}")
    return module.phrase, module


serve(lambda: find_phrase)
`;

const phraseFile = (position: number): string => `phrase${position}.py`;

function wrap({ imports, code, result, holeNames, types }: PhraseFunction): string {
  const records = recordTypes(types).map(({ name, fields }) => {
    const names = JSON.stringify(fields.map(([field]) => field));
    return `${name} = __import__("dataclasses").make_dataclass("${name}", ${names}, unsafe_hash=True)`;
  });
  const body = result ? `${code}\nreturn ${result}` : `return (\n${code}\n)`;
  return [...imports, ...records, `def phrase(${holeNames.join(', ')}):`, indented(body, '    '), ''].join('\n');
}

export const pythonDriver: Driver = {
  changesArguments: true,
  phraseFile,
  forPhrases: (phrases) => ({
    main: 'main.py',
    files: {
      'main.py': SUPPORT + PHRASES,
      ...phraseFiles(phrases, phraseFile, wrap),
    },
  }),
};

const MODULE = String.raw`

def import_file(root, path):
    """As a part of its package, if it is in one, so that its relative imports work."""
    file = os.path.join(root, path)
    with open(file, "rb") as source:
        is_relative = re.search(rb"(?m)^from \.", source.read())
    base, name = os.path.split(os.path.splitext(file)[0])
    names = [name]
    while os.path.exists(os.path.join(base, "__init__.py")) or is_relative and len(names) == 1:
        base, package = os.path.split(base)
        names.insert(0, package)
    sys.path[0] = base
    sys.path += [os.path.dirname(file), root, os.path.join(root, "src")]
    if len(names) > 1 and not any("." in name for name in names):
        return importlib.import_module(".".join(names).removesuffix(".__init__"))
    spec = importlib.util.spec_from_file_location(name, file)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


class Types:
    def __getattr__(self, name):
        kind = known_types.get(name) or getattr(module, name, types.SimpleNamespace)
        if isinstance(kind, enum.EnumMeta):
            return kind
        return lambda **fields: kind(fields[""]) if "" in fields else kind(**fields)


def caller_of(function, signature):
    names = [parameter["name"] if parameter["named"] else None for parameter in signature["parameters"]]
    first_named = next((index for index, name in enumerate(names) if name), None)
    call = function
    if first_named is not None:
        call = lambda *args: function(*args[:first_named], **dict(zip(names[first_named:], args[first_named:])))
    if inspect.iscoroutinefunction(function):
        return lambda *args: importlib.import_module("asyncio").run(call(*args))
    return call


def load(root, path, examples):
    global module
    sys.dont_write_bytecode = True
    sys.argv = [path]
    try:
        module = import_file(root or os.path.dirname(os.path.dirname(__file__)), path)
    except BaseException as error:
        import traceback
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not re.search(r"phrasebook-driver|importlib", frame.filename)]
        sys.__stderr__.write("".join(traceback.format_list(frames) + traceback.format_exception_only(type(error), error)))
        sys.exit(1)
    functions, declarations, problem = declarations_of(module, examples)
    callers = [caller_of(function, signature) for function, signature in zip(functions, declarations["functions"])]
    namespace = Types()

    def find(target):
        if problem:
            raise SyntaxError(problem)
        return (lambda: json.dumps(declarations)) if target == ${DESCRIBE} else callers[target], namespace

    return find

`;

export const pythonModule: ModuleDriver = ({ files, path, root = '' }, examples) => {
  // In a folder of its own, so that a file named like a standard module is not taken for it.
  const main = 'phrasebook-driver/main.py';
  const start = `serve(lambda: load(${JSON.stringify([root, path, examples]).slice(1, -1)}))\n`;
  return Promise.resolve({
    project: { main, files: { ...(root ? {} : files), [main]: SUPPORT + PYTHON_REFLECTION + MODULE + start } },
  });
};
