"""Says which symbols an element of a pattern matches."""

from rulsys.compiler import shapes
from rulsys.compiler.scope import Scope
from rulsys.compiler.spelling import BOUNDARY, LETTER, MARK, PAUSE, PHONE
from rulsys.language import syntax
from rulsys.language.errors import RuleError

_SORTS = {"phone": (PHONE, PAUSE), "letter": (LETTER,), "mark": (MARK,)}
_MOST_LISTED = 200


def code(text: str) -> str:
    """Markdown that shows any text as it is."""
    fence = "`"
    while fence in text:
        fence += "`"
    return f"`{text}`" if fence == "`" else f"{fence} {text} {fence}"


def listing(names: list[str]) -> str:
    return code(" ".join(names[:_MOST_LISTED])) + (" …" if len(names) > _MOST_LISTED else "")


def matches(scope: Scope, element: syntax.Element) -> list[str]:
    """Paragraphs of Markdown; none if the element has a fault, or does not stand for one unit."""
    faults = len(scope.names.problems)
    try:
        shape = scope.patterns.shape(element)
    except RuleError:
        return []
    test = shape.test if isinstance(shape, shapes.Unit) else shape.single
    if test is None or len(scope.names.problems) > faults:
        return []
    symbols, given = scope.inventory.declared, scope.inventory.defining
    phones = scope.inventory.phones
    if phones.diacritics:  # The last stands for all phones with diacritics.
        symbols = symbols[: phones.composed]
    verdicts = [_holds(test, number, symbol.bits, given) for number, symbol in enumerate(symbols)]
    paragraphs = []
    for verdict, verb in ((True, "Matches"), (None, "Can match")):
        condition = "" if verdict else f", depending on {listing(_features(scope, _tested(test) & ~given))}"
        for noun, sorts in _SORTS.items():
            names = [s.name for s, found in zip(symbols, verdicts, strict=True) if found is verdict and s.sort in sorts]
            if len(names) > 9 and len(names) == sum(symbol.sort in sorts for symbol in symbols) and not verdict:
                paragraphs.append(f"{verb} any {noun}{condition}")
            elif names:
                paragraphs.append(f"{verb} {len(names)} {noun}{'s' * (len(names) > 1)}{condition}: {listing(names)}")
    if verdicts[BOUNDARY]:
        paragraphs.append("Matches `#`")
    return paragraphs or ["Matches no declared symbol" + " without diacritics" * bool(phones.diacritics)]


def _holds(test: shapes.Test, symbol: int, bits: int, given: int) -> bool | None:
    """None if it depends on features that no symbol declaration gives, and that rules or lexicons set."""
    match test:
        case shapes.Bits():
            if not shapes.holds(shapes.Bits(test.on & given, test.off & given), symbol, bits):
                return False
            return None if (test.on | test.off) & ~given else True
        case shapes.Not():
            inner = _holds(test.test, symbol, bits, given)
            return None if inner is None else not inner
        case shapes.All() | shapes.AnyOf():
            deciding = isinstance(test, shapes.AnyOf)
            parts = [_holds(part, symbol, bits, given) for part in test.tests]
            return deciding if deciding in parts else None if None in parts else not deciding
    return shapes.holds(test, symbol, bits)


def _tested(test: shapes.Test) -> int:
    match test:
        case shapes.Bits():
            return test.on | test.off
        case shapes.Not():
            return _tested(test.test)
        case shapes.All() | shapes.AnyOf():
            bits = 0
            for part in test.tests:
                bits |= _tested(part)
            return bits
    return 0


def _features(scope: Scope, bits: int) -> list[str]:
    return [name for name, feature in scope.features.by_name.items() if feature.mask & bits]
