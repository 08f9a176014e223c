import { namesIn } from "../plain/names.ts";

const py = String.raw;

const names = (constant: string, isMonth: boolean): string =>
  `${constant} = {\n${["en", "de", "fr", "es"].map((language) => `    "${language}": "${namesIn(language, isMonth).join(" ")}".split(),\n`).join("")}}`;

export const helpers: Readonly<Record<string, string>> = {
  _add_millis: `def _add_millis(date: datetime, millis: float) -> datetime:
    return date + timedelta(milliseconds=math.floor(millis + 0.5))`,
  _add_months: `def _add_months(date: datetime, count: int) -> datetime:
    """A day that the month lacks becomes its last."""
    year, month = divmod(12 * date.year + date.month - 1 + count, 12)
    return date.replace(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))`,
  _workdays_in: `def _workdays_in(days: int) -> int:
    """Among the first days of the calendar, which starts on a Monday."""
    return 5 * (days // 7) + min(days % 7, 5)`,
  _add_workdays: `def _add_workdays(date: datetime, count: int) -> datetime:
    day = date.toordinal()
    index = count + (_workdays_in(day) - 1 if count > 0 else _workdays_in(day - 1))
    return date + timedelta(days=index + 2 * (index // 5) + 1 - day) if count else date`,
  _workdays_between: `def _workdays_between(start: datetime, end: datetime) -> int:
    first, last = sorted([start.toordinal(), end.toordinal()])
    return (_workdays_in(last) - _workdays_in(first - 1)) * (1 if start.date() <= end.date() else -1)`,
  _months_between: `def _months_between(start: datetime, end: datetime) -> int:
    """The last month is whole only once its day has come."""
    months = 12 * (end.year - start.year) + end.month - start.month
    return months - (1 if months > 0 else -1) if months * (end.day - start.day) < 0 else months`,
  _start_of_week: `def _start_of_week(date: datetime, first_day: int) -> datetime:
    if not 1 <= first_day <= 7:
        raise ValueError(first_day)
    return datetime.fromordinal(date.toordinal() - (date.isoweekday() - first_day) % 7)`,
  _start_of: `def _start_of(date: datetime, months: int) -> datetime:
    return datetime(date.year, date.month - (date.month - 1) % months, 1)`,
  _end_of: `def _end_of(date: datetime, months: int) -> datetime:
    month = date.month + -date.month % months
    return datetime(date.year, month, calendar.monthrange(date.year, month)[1])`,
  _to_step: `def _to_step(date: datetime, minutes: float, whole: Callable[[float], int]) -> datetime:
    step = _add_millis(datetime.min, minutes * 60000) - datetime.min
    if step > timedelta(days=1):
        raise ValueError(minutes)
    midnight = datetime.fromordinal(date.toordinal())
    return midnight + whole((date - midnight) / step) * step`,
  _MONTH_NAMES: names("_MONTH_NAMES", true),
  _DAY_NAMES: names("_DAY_NAMES", false),
  _pattern_tokens: py`def _pattern_tokens(pattern: str) -> list[tuple[str, str | None]]:
    """The parts of a pattern such as d MMM y, each with its text if it is no field."""
    tokens = [match[0] for match in re.finditer(r"(?s)''|'(?:[^']|'')+'|\[\w+\]|([A-Za-z])\1*| +|.", pattern)]

    def text(token: str) -> str | None:
        if len(token) > 1 and token[0] == "'":
            return token[1:-1].replace("''", "'") or "'"
        return None if re.match(r"[A-Za-z'*|]|\[.", token) else token

    return [(token, text(token)) for token in tokens]`,
  _field_text: py`def _field_text(date: datetime, field: str, language: str) -> str:
    letter, width = field[0], len(field)
    if letter == "E" or (letter == "M" and width > 2):
        name = _DAY_NAMES[language][date.weekday()] if letter == "E" else _MONTH_NAMES[language][date.month - 1]
        short = re.sub(r"^(janv|févr|juil|sept|...(?=..)).+", r"\1.", name) if language == "fr" else name[:3]
        return {4: name, 5: name[0].upper(), 6: name[:2]}.get(width, name[:2] if (language, letter) == ("de", "E") else short)
    if letter == "a":
        half = "ap"[date.hour // 12]
        return [f"{half.upper()}M", f"{half}m", f"{half}.m.", half][max(width - 2, 0)]
    if letter == "S":
        return f"{date.microsecond:06}".ljust(width, "0")[:width]
    if letter == "X":
        return "Z"
    if field == "o":
        return {1: "st", 2: "nd", 3: "rd", 31: "st"}.get(date.day % 20 if date.day < 31 else 31, "th")
    if letter == "[" and date >= datetime(1899, 12, 30):
        unit = timedelta(seconds={"H": 3600, "m": 60, "s": 1}[field[1]])
        return str((date - datetime(1899, 12, 30)) // unit).zfill(width - 2)
    iso = date.isocalendar()
    numbers = dict(y=date.year, Y=iso.year, Q=(date.month + 2) // 3, M=date.month, w=iso.week, d=date.day)
    numbers.update(D=date.timetuple().tm_yday, H=date.hour, h=date.hour % 12 or 12, m=date.minute, s=date.second)
    digits = str(numbers[letter]).zfill(width)
    return digits[-2:] if field in ("yy", "YY") else digits`,
  _format_date: py`def _format_date(date: datetime, pattern: str) -> str:
    language, pattern = (pattern[1:3], pattern[4:]) if re.match(r"\[(de|fr|es)\]", pattern) else ("en", pattern)
    return "".join(text or _field_text(date, token, language) for token, text in _pattern_tokens(pattern))`,
  _field_syntax: py`def _field_syntax(field: str, is_packed: bool) -> str:
    """A packed field touches another number, so only its width says where it ends."""
    syntaxes = {
        "MM?|dd?|HH?|hh?|mm?|ss?": f"(?P<{field[0]}>[0-9]{{{len(field) if is_packed else 1},2}})",
        "yy": "(?P<yy>[0-9]{2})",
        "y|yyyy": "(?P<y>[0-9]{4})",
        "Q": "(?P<Q>[1-4])",
        "D+": f"(?P<D>[0-9]{{{3 if is_packed else 1},3}})",
        "S+": "(?P<S>[0-9]{1,9})",
        "M+": r"(?<![^\W\d_])(?P<MMM>[^\W\d_]{3,10})(?![^\W\d_])\.?",
        "E+": r"(?<![^\W\d_])(?P<E>[^\W\d_]{2,10})(?![^\W\d_])\.?",
        "a+": r"(?P<a>[ap])(?:\.? ?m\.?)?(?![^\W\d_])",
        "X+": "(?:Z|(?P<X>[+-](?:[01][0-9]|2[0-3]))(?::?(?P<x>[0-5][0-9]))?)",
        r"\[(H+|m+|s+)\]": f"(?P<all_{field[1:2]}>[0-9]{{1,12}})",
        "o": "(?:st|nd|rd|th|er)",
        r"\*": "(?<![0-9](?=[0-9]))",
    }
    return [syntax for fields, syntax in syntaxes.items() if re.fullmatch(fields, field)][0]`,
  _place_of_name: `def _place_of_name(word: str, languages: dict[str, list[str]]) -> int:
    def spellings(name: str) -> list[str]:
        return [name.lower(), unicodedata.normalize("NFD", name.lower()).encode("ascii", "ignore").decode()]

    names = [(at, each) for names in languages.values() for at, name in enumerate(names, 1) for each in spellings(name)]
    return [at for at, name in names if name.startswith(word.lower())][0]`,
  _date_of_fields: `def _date_of_fields(fields: dict[str, str], century: int) -> datetime:
    n = {name: int(text) for name, text in fields.items() if name not in ("MMM", "E", "a")}
    weekday = _place_of_name(fields["E"], _DAY_NAMES) if "E" in fields else 6
    year = century + (n["yy"] - century) % 100 if "yy" in n else n.get("y", 2000)
    if not fields.keys() & {"y", "yy", "Q", "M", "MMM", "D", "d"}:
        day = datetime(1899, 12, 30) + timedelta(days=(weekday + 1) % 7)
    elif "D" in n:
        day = datetime(year, 1, 1) + timedelta(days=range(365 + calendar.isleap(year)).index(n["D"] - 1))
    else:
        month = _place_of_name(fields["MMM"], _MONTH_NAMES) if "MMM" in fields else n.get("M", 3 * n.get("Q", 1) - 2)
        day = datetime(year, month, n.get("d", 1))
    hour = n.get("H", n.get("h", 0))
    if hour > (12 if "h" in n else 23) or n.get("m", 0) > 59 or n.get("s", 0) > 59:
        raise ValueError(fields)
    if "h" in n and "a" in fields:
        hour = hour % 12 + 12 * (fields["a"] in "pP")
    offset = 60 * n.get("X", 0) + n.get("x", 0) * (-1 if fields.get("X", "").startswith("-") else 1)
    return day + timedelta(
        hours=n.get("all_H", hour),
        minutes=n.get("all_m", n.get("m", 0)) - offset,
        seconds=n.get("all_s", n.get("s", 0)),
        milliseconds=int(fields.get("S", "").ljust(3, "0")[:3]),
    )`,
  _read_date: py`def _read_date(text: str, pattern: str) -> datetime:
    """By the first of the pattern's alternatives that gives a date."""
    century, pattern = (int(pattern[1:5]), pattern[6:]) if re.match(r"\[\d{4}\]", pattern) else (1930, pattern)
    for is_bar, group in itertools.groupby(_pattern_tokens(pattern), lambda part: part[0] == "|"):
        parts = [] if is_bar else list(group)
        numbers = [False, *(bool(re.match("MM?$|[ydDHhmsS]", token)) for token, _ in parts), False]
        syntax = "".join(
            r"\s{1,9}" if token[0] == " " else re.escape(plain) if plain else _field_syntax(token, numbers[at] or numbers[at + 2])
            for at, (token, plain) in enumerate(parts)
        )
        if parts:
            syntax = ("" if parts[0][0] == "*" else "^") + syntax + ("" if parts[-1][0] == "*" else "$")
            for match in re.finditer(f"(?i)(?={syntax})", text.strip()):
                try:
                    return _date_of_fields({name: each for name, each in match.groupdict().items() if each}, century)
                except (LookupError, ValueError):
                    continue
    raise ValueError(text)`,
};
