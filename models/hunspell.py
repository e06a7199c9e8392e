"""Reads a Hunspell dictionary as stems and the forms that their affix rules make."""
import re
from collections import defaultdict, namedtuple

Rule = namedtuple("Rule", "strip add flags condition notes")


class Hunspell:
    def __init__(self, path):
        self.path = path
        self.rules = {"SFX": defaultdict(list), "PFX": defaultdict(list)}
        self.has_long_flags = False
        for line in open(f"{path}.aff", encoding="utf-8"):
            cells = line.split()
            self.has_long_flags |= cells[:2] == ["FLAG", "long"]
            if len(cells) > 4 and cells[0] in self.rules and cells[2] not in ("Y", "N"):
                kind, flag, strip, affix, condition = cells[:5]
                add, flags = self.split(affix)
                pattern = re.compile(f"{condition}$" if kind == "SFX" else f"^{condition}")
                self.rules[kind][flag].append(Rule(strip.strip("0"), add.strip("0"), flags, pattern, " ".join(cells[5:])))

    def split(self, entry):
        word, _, flags = entry.partition("/")
        return word, re.findall(".." if self.has_long_flags else ".", flags)

    def stems(self):
        """Each stem with its flags and the rest of its line."""
        for line in list(open(f"{self.path}.dic", encoding="utf-8"))[1:]:
            entry, *notes = line.split() or [""]
            word, flags = self.split(entry)
            if word[:1].isalpha():
                yield word, flags, " ".join(notes)

    def suffixed(self, word, flags):
        """Each form that one suffix makes, with its flag and rule."""
        for flag in flags:
            for rule in self.rules["SFX"].get(flag, []):
                if word.endswith(rule.strip) and rule.condition.search(word):
                    yield word[:len(word) - len(rule.strip)] + rule.add, flag, rule

    def prefixed(self, word, flags):
        """The word itself, and each word that a prefix makes of it."""
        yield word
        for flag in flags:
            for rule in self.rules["PFX"].get(flag, []):
                if word.startswith(rule.strip) and rule.condition.search(word):
                    yield rule.add + word[len(rule.strip):]
