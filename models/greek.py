"""Finds the paradigms in a bare list of Greek forms: a word inflects as a class does if the list has its forms."""
import re
import unicodedata
from collections import defaultdict
from pathlib import Path

# The lemma's ending, its part of speech, the endings that must exist, those that must not, and further ones.
DECLENSIONS = [
    ("ος", "ADJ", "ο οι ες", "", "ου ων ους η ης α ας"),
    ("ης", "ADJ", "ες εις ους", "", "η ων"),
    ("υς", "ADJ", "υ ια", "", "ιας ιες ιοι ιων εις εα εια"),
    ("ων", "ADJ", "ουσα οντος", "", "ον οντα οντες οντων ουσας ουσες"),
    ("μα", "NOUN", "ματα", "", "ματος ματων"),
    ("η", "NOUN", "ης", "εων ο", "ες ων"),
    ("ος", "NOUN", "ο ου", "ες", "οι ων ους"),
    ("ος", "NOUN", "ους", "οι ου", "η ων"),
    ("ο", "NOUN", "ου", "οι", "α ων"),
    ("ι", "NOUN", "ια", "ιο", "ιου ιων"),
    ("ιμο", "NOUN", "ιματος", "", "ιματα ιματων"),
    ("ον", "NOUN", "οντος", "", "οντα οντων"),
    ("εας", "NOUN", "εα εις", "", "εων"),
    ("η", "NOUN", "ης εων", "", "εις εως"),
    ("α", "NOUN", "ας", "ο αει", "ες ων"),
]

NOUN_ENDINGS = [("ος", "ο ου οι ων ους"), ("ο", "ου α ων"), ("ι", "ιου ια ιων"), ("η", "ης ες ων"),
                ("α", "ας ες ων")]

# Masculine and feminine nouns have the same set of forms, so only the ending tells which is the nominative.
MASCULINE = re.compile("([^α]τη|[^λπ]ατη|ακα|ονα|ωνα|ορα|ηρα|ντα)$(?<!εικονα)(?<!χωρα)(?<!φορα)(?<!αγορα)")

ACTIVE = "ω εις ει ουμε ετε ουν ουνε α ες ε αμε ατε αν ανε"
PRESENT = ACTIVE + " οντας ομαι εσαι εται ομαστε εστε ονται οταν ονταν"
CONTRACTED = ("ω εις ει ουμε ειτε ουν ουνε ωντας αω αει ας α αμε ατε ανε ουσα ουσες ουσε ουσαμε ουσατε ουσαν "
              "ειται ουνται ιεται ιουνται ιεμαι αται")
PASSIVE = "ω εις ει ουμε ειτε ουν ηκα ηκες ηκε ηκαμε ηκατε ηκαν"

# How a present stem ends, and how the active and the passive perfective stems may.
PERFECTIVES = [("ζ", "σ ξ", "στ σθ χτ χθ"), ("ν", "σ", "θ στ νθ"), ("ευ", "ευσ εψ", "ευτ ευθ"), ("υ", "υσ", "υθ υστ"),
               ("(πτ|[φπβ])", "ψ", "φτ φθ φ"), ("(χν|σσ|σκ|γχ|[γχκ])", "ξ", "χτ χθ γ"), ("[θδ]", "σ", "στ θ"),
               ("αιν", "αν ην υν", "ανθ"), ("λλ", "λ", "λθ")]


def bare(word):
    return unicodedata.normalize("NFC", unicodedata.normalize("NFD", word).replace("\u0301", ""))


def accents(word):
    return [index for index, letter in enumerate(word) if letter in "άέήίόύώΐΰ"]


def greek(sources):
    spellings = defaultdict(list)
    for word in open(f"{sources}/usr/share/hunspell/el_GR.dic", encoding="iso8859-7").read().split()[1:]:
        if word.istitle():
            yield word, word, "PROPN"
        elif word.islower():
            spellings[bare(word)].append(word)
    # A second accent only marks a following clitic.
    for words in spellings.values():
        words.sort(key=lambda word: (len(accents(word)), accents(word)))

    def forms(stem, endings):
        return [form for ending in endings.split() for form in spellings.get(stem + ending, [])]

    def declined(word, ending, endings):
        """The accent stays on the stem or on the ending, but for the genitive plural."""
        stem = bare(word)[:-len(ending)]
        return [form for form in forms(stem, endings)
                if (accents(form) >= [len(stem)]) == (accents(word) >= [len(stem)]) or form.endswith(("ών", "ιού"))]

    lines = (Path(__file__).parent / "words" / "el.txt").read_text(encoding="utf-8").splitlines()
    nouns, *verbs = [line.split() for line in lines if not line.startswith("#")]
    for word in nouns:
        ending, endings = next(pair for pair in NOUN_ENDINGS if bare(word).endswith(pair[0]))
        yield from ((form, word, "NOUN") for form in [word, *declined(word, ending, endings)])
    yield "μενού", "μενού", "NOUN"
    for lemma, *stems in verbs:
        yield from ((form, lemma, "VERB") for stem in stems for form in forms(stem, f"{ACTIVE} {PASSIVE} τε"))

    # Where two lemmas share a form, the first one yielded wins.
    for ending, tag, needed, barred, others in DECLENSIONS:
        for key, words in spellings.items():
            if not key.endswith(ending) or len(key) - len(ending) < 2:
                continue
            # Of the spellings with an accent on the stem, the lemma has the earliest. Only -ία has a rival in -ια.
            lemmas = [word for word in words if accents(word) >= [len(key) - len(ending)] or word.endswith("ία")]
            for word in lemmas + words[:1]:
                if len(accents(word)) < 2 and all(declined(word, ending, one) for one in needed.split()) \
                        and not declined(word, ending, barred):
                    lemma = word + ("ς" if ending in "ηα" and MASCULINE.search(key) else "")
                    yield from ((form, lemma, tag) for form in declined(word, ending, f"{ending} {needed} {others}"))

    for key, words in spellings.items():
        if key.endswith("ως") and key[:-2] + "εων" not in spellings and not key.endswith("εως"):
            yield words[0], words[0], "ADV"
        if key.endswith("ομαι") and key[:-4] + "ω" not in spellings:
            yield from ((form, words[0], "VERB") for form in conjugate(key[:-4], forms))
        stem = key[:-1]
        if key.endswith("ω") and stem + "οντας" in spellings:
            yield from ((form, words[0], "VERB") for form in conjugate(stem, forms))
        elif key.endswith("ω") and stem + "ωντας" in spellings:
            found = forms(stem, CONTRACTED)
            for vowel in "ηεα":
                found += forms(f"{stem}{vowel}σ", ACTIVE + " τε") + forms(f"{stem}{vowel}θ", PASSIVE)
                found += forms(f"{stem}{vowel}στ", PASSIVE)
            yield from ((form, max(words, key=accents), "VERB") for form in found)


def conjugate(stem, forms):
    yield from forms(stem, PRESENT)
    for ending, actives, passives in PERFECTIVES:
        if match := re.search(f"{ending}$", stem):
            root = stem[:match.start()]
            for active in actives.split():
                if forms(root + active, "ουμε"):
                    yield from forms(root + active, ACTIVE + " τε") + forms(f"ε{root}{active}", "α ες ε αν")
            for passive in passives.split():
                if forms(root + passive, "ηκε"):
                    yield from forms(root + passive, PASSIVE)
