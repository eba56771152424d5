"""Works out the numbers that a report typesets, with Python's own arithmetic."""

import math
import re
from html.parser import HTMLParser


class AsPython(HTMLParser):
    """Reads typeset numbers as a person does: by their bars, roots, brackets and raised powers."""

    def __init__(self, markup):
        super().__init__()
        self.code, self.open = "", []
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        if tag in ("span", "sup"):
            kind = dict(attributes).get("class", "part" if tag == "span" else tag)
            is_denominator = self.open[-1:] == ["frac"] and self.code.endswith(")")
            self.code += "/" * is_denominator
            openings = {"root": "sqrt(", "bars": "abs(", "sup": "**(", "dot": "", "units": ""}
            self.code += openings.get(kind, "(")
            self.open.append(kind)

    def handle_endtag(self, tag):
        if tag in ("span", "sup"):
            self.code += ")" * (self.open.pop() not in ("dot", "units"))

    def handle_data(self, data):
        self.code += data

    def evaluated(self):
        """Its value, and how far rounding its numbers to four figures can have moved that."""
        code = self.code.replace("π²", "(π**2)").translate(str.maketrans("·×÷−", "**/-", "\u2060"))
        code = re.sub(r"(^|[-+*/(,] ?)\|", r"\1abs(", code).replace("|", ")")
        names = {**vars(math), "π": math.pi, "ln": math.log, "ceiling": math.ceil}
        value = eval(code, names)
        rounded = re.finditer(r"(?<![\d.])(?=[\d.]{4})[\d.]+", code)
        nudged = (f"{code[: it.start()]}({it[0]}*1.0005){code[it.end() :]}" for it in rounded)
        return value, sum(abs(eval(it, names) - value) for it in nudged)


def assert_steps_add_up(report):
    """Gives how many steps were worked."""
    steps = re.findall(r'"numbers">(.*?)</div>.*?"result">([^< ]*)', report, re.DOTALL)
    for numbers, result in steps:
        value, rounding = AsPython(numbers).evaluated()
        expected = float(result.replace("−", "-"))
        assert abs(value - expected) <= rounding + 5e-4 * abs(expected) + 1e-6, numbers
    return len(steps)
