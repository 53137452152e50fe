"""Compares Quern's trees with those of Python's own parser. Each line of input is [path, faults, tree] as JSON."""

import ast
import json
import sys
import warnings

OPERATORS = dict(
    Add="+", Sub="-", Mult="*", Div="/", FloorDiv="//", Mod="%", Pow="**", MatMult="@", LShift="<<", RShift=">>",
    BitOr="|", BitXor="^", BitAnd="&", And="and", Or="or", Not="not", Invert="~", UAdd="+", USub="-",
    Eq="==", NotEq="!=", Lt="<", LtE="<=", Gt=">", GtE=">=", Is="is", IsNot="is not", In="in", NotIn="not in",
)
TYPES = dict(
    keyword="Keyword", alias="Alias", withitem="WithItem", comprehension="Comprehension", match_case="Case", TryStar="Try",
    TypeVar="TypeParameter", ParamSpec="TypeParameter", TypeVarTuple="TypeParameter",
)
UNCOMPARED = {"ctx", "type_comment", "type_ignores", "simple", "conversion", "level"}


def name(text):
    return text and {"type": "Name", "id": text}


def constant(value):
    if isinstance(value, (str, bytes)):
        return {"type": "Str", "text": value.decode("latin-1") if isinstance(value, bytes) else value}
    if value is None or value is ... or isinstance(value, bool):
        return {"type": "NameConstant", "text": "..." if value is ... else str(value)}
    return {"type": "Num"}


def parameters(args):
    plain = args.posonlyargs + args.args
    pairs = list(zip(plain, [None] * (len(plain) - len(args.defaults)) + args.defaults))
    pairs += [(args.vararg, None), *zip(args.kwonlyargs, args.kw_defaults), (args.kwarg, None)]
    return [
        {"type": "Parameter", "name": arg.arg, "annotation": convert(arg.annotation), "default": convert(default),
         "varargs": arg is args.vararg, "kwargs": arg is args.kwarg, "keywordOnly": arg in args.kwonlyargs}
        for arg, default in pairs if arg
    ]


def convert(node):
    if isinstance(node, list):
        return [convert(item) for item in node]
    if not isinstance(node, ast.AST):
        return node
    kind = type(node).__name__
    if kind in OPERATORS:
        return OPERATORS[kind]
    if kind == "Constant":
        return constant(node.value)
    if kind == "MatchSingleton":
        return {"type": "MatchValue", "value": constant(node.value)}
    fields = {key: convert(value) for key, value in ast.iter_fields(node) if key not in UNCOMPARED and not isinstance(value, ast.arguments)}
    if isinstance(getattr(node, "args", None), ast.arguments):
        fields["params"] = parameters(node.args)
    for old, new in (("type", "kind"), ("default_value", "default")):
        if old in fields:
            fields[new] = fields.pop(old)
    if kind.startswith("Async") or fields.pop("is_async", False):
        fields["async"] = True
    if kind == "ImportFrom":
        fields["module"] = "." * node.level + (node.module or "")
    if kind == "JoinedStr":
        # Python joins neighbouring pieces of text, and adds one for `{a=}`.
        fields["values"] = [part for part in fields["values"] if part["type"] != "Str"]
    for key in {"Global": ["names"], "Nonlocal": ["names"], "MatchClass": ["kwd_attrs"]}.get(kind, []):
        fields[key] = [name(text) for text in fields[key]]
    for key in {"alias": ["asname"], "ExceptHandler": ["name"], "MatchAs": ["name"], "MatchStar": ["name"], "MatchMapping": ["rest"]}.get(kind, []):
        fields[key] = name(fields[key])
    return {**fields, "type": TYPES.get(kind, kind.removeprefix("Async"))}


def difference(theirs, ours, path):
    if isinstance(theirs, dict) and isinstance(ours, dict):
        if ours.get("type") == "JoinedStr":
            ours = {**ours, "values": [part for part in ours["values"] if part["type"] != "Str"]}
        if "\\N{" in str(ours.get("text")):
            return None
        return next(filter(None, (difference(value, ours.get(key), f"{path}.{key}") for key, value in theirs.items())), None)
    if isinstance(theirs, list) and isinstance(ours, list) and len(theirs) == len(ours):
        return next(filter(None, (difference(a, b, f"{path}[{i}]") for i, (a, b) in enumerate(zip(theirs, ours)))), None)
    if isinstance(theirs, str) and isinstance(ours, str):
        theirs, ours = (text.encode("utf-16", "surrogatepass") for text in (theirs, ours))
    return None if theirs == ours else f"{path}: {str(theirs)[:80]} is {str(ours)[:80]}"


warnings.simplefilter("ignore")
sys.setrecursionlimit(20000)
agreed = 0
for line in sys.stdin:
    file, faults, tree = json.loads(line)
    try:
        with open(file, "rb") as source:
            expected = convert(ast.parse(source.read()))
    except (SyntaxError, ValueError):
        continue
    found = faults or difference(expected, tree, "")
    if found:
        print(file, found)
    agreed += not found
print(agreed, "agree")
