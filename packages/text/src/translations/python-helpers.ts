import { MONTHS } from "../months.ts";

const py = String.raw;

export const helpers: Readonly<Record<string, string>> = {
  _upper: `def _upper(text: str) -> str:
    """A letter whose capital is several letters, such as ß, stays as it is."""
    return "".join(each.upper() if len(each.upper()) == 1 else each for each in text)`,
  _lower: `def _lower(text: str) -> str:
    return "".join(each.lower() if len(each.lower()) == 1 else each for each in text)`,
  _capitalize: `def _capitalize(text: str) -> str:
    return _upper(text[:1]) + _lower(text[1:])`,
  _title: `def _title(text: str) -> str:
    return "".join(map(_capitalize, _runs(text, "(?s)[Aaolm0]+.?|.")))`,
  _swap_case: `def _swap_case(text: str) -> str:
    return "".join(_lower(each) if each.isupper() else _upper(each) for each in text)`,
  _unaccent: py`def _unaccent(text: str) -> str:
    def bare(character: str) -> str:
        parts = unicodedata.normalize("NFD", character)
        kept = re.sub(r"[${"\\"}u0300-${"\\"}u036f]", "", parts)
        return character if kept == parts else kept

    return "".join(map(bare, text))`,
  _runs: `def _runs(text: str, pattern: str) -> list[str]:
    """The pattern sees each letter, mark and digit as its kind: A, a, o, l, m or 0."""
    kinds = {"Lu": "A", "Ll": "a", "Lo": "o", "Lt": "l", "Lm": "l", "Mn": "m", "Mc": "m", "Me": "m", "Nd": "0"}
    shape = "".join(kinds.get(unicodedata.category(each), each) for each in text)
    return [text[match.start() : match.end()] for match in re.finditer(pattern, shape)]`,
  _before: `def _before(text: str, part: str, find: Callable = str.find) -> str:
    at = find(text, part)
    return text if at < 0 else text[:at]`,
  _after: `def _after(text: str, part: str, find: Callable = str.find) -> str:
    at = find(text, part)
    return text if at < 0 else text[at + len(part) :]`,
  _between: `def _between(text: str, opening: str, closing: str) -> list[str]:
    if not opening or not closing:
        raise ValueError("an empty delimiter")
    return re.findall(f"(?s){re.escape(opening)}(.*?){re.escape(closing)}", text)`,
  _chunks: `def _chunks(text: str, size: int) -> list[str]:
    return [text[at : at + size] for at in range(0, len(text), max(size, 0))]`,
  _with_character: `def _with_character(text: str, character: str, index: int) -> str:
    at = max(0, min(index, len(text) - 1))
    return text[:at] + character + text[at + 1 :]`,
  _repeat: `def _repeat(text: str, count: int) -> str:
    if count < 0:
        raise ValueError(count)
    return text * count`,
  _rounded: `def _rounded(x: float | Decimal, decimals: int) -> Decimal:
    exact = Decimal(str(x)).scaleb(decimals).to_integral_value(decimal.ROUND_HALF_UP)
    return exact.scaleb(-decimals) + 0`,
  _fixed: `def _fixed(x: float, decimals: int) -> str:
    if not 0 <= decimals <= 15 or abs(x) >= 1e21:
        raise ValueError(decimals)
    return f"{_rounded(x, decimals) if abs(x) * 10**decimals < 1e15 else x:.{decimals}f}"`,
  _thousands: `def _thousands(text: str, separator: str) -> str:
    def grouped(digits: re.Match) -> str:
        return separator.join(re.split("(?<=.)(?=(?:...)+$)", digits[0]))

    return re.sub("[0-9]+", grouped, text, count=1)`,
  _decimal_text: `def _decimal_text(x: float) -> str:
    exact = Decimal(repr(x + 0.0)).normalize()
    if x and not 1e-6 <= abs(x) < 1e21:
        return f"{exact:e}"
    return f"{exact:f}" + ("" if x % 1 else ".0")`,
  _MONTHS: `_MONTHS = dict(enumerate("${MONTHS.join(" ")}".split(), 1))`,
  _month_number: `def _month_number(name: str) -> int:
    return [at for at, month in _MONTHS.items() if len(name) >= 3 and month.lower().startswith(name.lower())][0]`,
  _read_integer: `def _read_integer(text: str) -> int:
    return int(text if re.fullmatch("[+-]?[0-9]+", text) else "")`,
  _read_number: py`def _read_number(text: str) -> float:
    return _finite(float(text if re.fullmatch(r"(?ai)[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", text) else ""))`,
  _layout: py`def _layout(section: str) -> dict[str, str]:
    """The parts of a pattern such as $#,##0.00."""
    match = re.fullmatch(
        r"(?P<before>[^#0?]*)(?:#(?P<group>[^#0?])##(?=0))?(?=[#0?])(?P<spaces>\?*)#?(?P<zeros>0*)"
        r"(?:(?P<point>[.,])(?=[0#])(?P<fixed>0*)(?P<optional>#*))?"
        r"(?:(?P<e>[Ee])(?P<plus>\+?)(?P<power>0+)|(?P<compact>[Kk]))?(?P<after>[^#0?]*)",
        section,
    )
    if not match:
        raise ValueError(section)
    return match.groupdict("")`,
  _number_at: py`def _number_at(text: str, index: int, pattern: str) -> float:
    """The number at that place among those in the text, written with the pattern's marks."""
    layout, *negative = map(_layout, pattern.split(";")[:2])
    group, point = re.escape(layout["group"]), re.escape(layout["point"])
    digits = f"(?:[0-9]{{1,3}}(?:{group}[0-9]{{2}})*(?:{group}[0-9]{{3}})+(?![0-9])|[0-9]+)" if group else "[0-9]+"
    if point:
        digits = rf"{digits}(?:{point}[0-9]+)?|(?<![^\W_])(?<!{point}){point}[0-9]+"
    syntax = (
        rf"(?:(?<![^\W_])(?P<sign>[-−])[$¢-¥₠-⃀]?)?(?P<digits>{digits})"
        + (r"(?:[Ee](?P<power>[+-]?[0-9]{1,3})(?![^\W_]))?" if point else "")
        + (r"(?: ?(?P<unit>[KkMmBbTt])n?(?![^\W\d_]))?" if layout["compact"] else "")
    )
    match = list(re.finditer(syntax, text))[index]
    found = match.groupdict()
    numeral = re.sub("[^0-9]", lambda mark: "." if mark[0] == layout["point"] else "", found["digits"])
    power = int(found.get("power") or 0) + 3 * "?kmbt".index((found.get("unit") or "?").lower())
    head, tail = re.sub("[$¢-¥₠-⃀]$", "", text[: match.start()]), text[match.end() :]
    is_marked = any(head.endswith(each["before"]) and tail.startswith(each["after"]) for each in negative)
    return _finite(float(f"{'-' if found['sign'] or is_marked else ''}{numeral}e{power}"))`,
  _numeral: `def _numeral(size: float, layout: dict[str, str]) -> str:
    """A fraction is taken as a decimal of 15 digits, so that 1.005 is a half."""
    exact = Decimal(f"{size:.15g}" if size % 1 else repr(size))
    exact = exact.scaleb(2 if "%" in layout["before"] + layout["after"] else 0)
    decimals = len(layout["fixed"] + layout["optional"])
    magnitude = exact.adjusted() if size else 0
    power = magnitude if layout["e"] else 3 * max(0, min(magnitude // 3, 4)) if layout["compact"] else 0
    step = 1 if layout["e"] else 3 if layout["compact"] and power < 12 else 0
    if _rounded(exact.scaleb(-power), decimals) >= 10**step:
        power += step
    whole, _, fraction = f"{_rounded(exact.scaleb(-power), decimals):f}".partition(".")
    fraction = fraction.rstrip("0").ljust(len(layout["fixed"]), "0")
    whole = _thousands(whole.lstrip("0").zfill(len(layout["zeros"]) or int(not fraction)), layout["group"])
    tail = fraction and layout["point"] + fraction
    if layout["e"]:
        return whole + tail + layout["e"] + ("-" if power < 0 else layout["plus"]) + str(abs(power)).zfill(len(layout["power"]))
    unit = ("kmbt" if layout["compact"] == "k" else "KMBT")[power // 3 - 1] if power else ""
    return whole.rjust(len(layout["spaces"] + layout["zeros"])) + tail + unit`,
  _format_number: `def _format_number(x: float, pattern: str) -> str:
    positive, *negative = map(_layout, pattern.split(";"))
    if len(negative) > 1:
        raise ValueError(pattern)
    numeral = _numeral(abs(x), positive)
    if x >= 0 or not re.search("[1-9]", numeral):
        return positive["before"] + numeral + positive["after"]
    if negative:
        return negative[0]["before"] + numeral + negative[0]["after"]
    return re.sub("^- ( *)", lambda spaces: spaces[1] + "-", "-" + positive["before"] + numeral + positive["after"])`,
};
