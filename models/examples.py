"""Makes up tagged interface text from the word lists and templates in interface/LANGUAGE.txt.

A line "name TAG: words" is a list. Any other line is a template of list names and word/TAG, which a leading number
makes that many times as likely. A ~ joins words that are drawn together, each with its own /TAG.
"""
import random
import re
from pathlib import Path

# English needs the most, since so many of its words are both nouns and verbs.
PER_TEMPLATE = {"en": 80}
USUAL_PER_TEMPLATE = 30
SMALL_WORDS = ("ADP", "DET", "CCONJ", "PART")


def examples(language):
    lists, templates = {}, []
    for line in (Path(__file__).parent / "interface" / f"{language}.txt").read_text(encoding="utf-8").splitlines():
        if match := re.match(r"(\w+) ([A-Z]+): (.*)", line):
            lists.setdefault(match[1], []).extend((word, match[2]) for word in match[3].split())
        elif line and line[0] != "#":
            weight, template = re.match(r"(\d+ )?(.*)", line).groups()
            templates += [template.split()] * int(weight or 1)

    chance = random.Random(1)
    for template in templates * PER_TEMPLATE.get(language, USUAL_PER_TEMPLATE):
        words = []
        for slot in template:
            choice, tag = (slot, None) if "/" in slot else chance.choice(lists[slot])
            words += [tuple(part.rsplit("/", 1)) if "/" in part else (part, tag) for part in choice.split("~")]
        if words[-1][1] != "PUNCT" and chance.random() < 0.25:
            words.append((chance.choice(["...", ":", "."]), "PUNCT"))
        is_title = language == "en" and words[-1][0] != "." and len(words) < 6 and chance.random() < 0.5
        opens = chance.random() < 0.9
        yield [(form[0].upper() + form[1:] if (i == 0 and opens) or (is_title and tag not in SMALL_WORDS) else form, tag)
               for i, (form, tag) in enumerate(words)]
