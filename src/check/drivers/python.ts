import { MOST_RESULT_ITEMS, REPLY } from '../caller.ts';
import { recordTypes } from '../type.ts';
import { type Driver, indented, type PhraseFunction, phraseFiles } from './driver.ts';

/** `serve` takes, for each function, its module's name and its own. */
const SUPPORT = String.raw`
import dataclasses, enum, importlib, numbers, os, sys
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
    elif dataclasses.is_dataclass(value) or isinstance(value, tuple) and hasattr(value, "_fields"):
        names = getattr(value, "_fields", None) or [field.name for field in dataclasses.fields(value)]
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


def answer(functions, line):
    target, *words = line.split()
    try:
        module_name, name = functions[int(target)]
        module = sys.modules.get(module_name) or importlib.import_module(module_name)
        function = getattr(module, name)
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


def serve(functions):
    sys.set_int_max_str_digits(0)
    requests, replies = sys.stdin, sys.stdout
    sys.stdin = open(os.devnull)
    sys.stdout = sys.stderr = open(os.devnull, "w", errors="replace")
    print("${REPLY}ready", file=replies, flush=True)
    for line in requests:
        replies.write("${REPLY}" + answer(functions, line) + "\n")
        replies.flush()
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
      'main.py': `${SUPPORT}\nserve([(f"phrase{n}", "phrase") for n in range(${phrases.length})])\n`,
      ...phraseFiles(phrases, phraseFile, wrap),
    },
  }),
};
