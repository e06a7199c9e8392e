"""Prints src/Lexloom/Text/normalization.tsv from the Unicode data that Python carries."""

import sys
import unicodedata


def row(character):
    """The columns after the code point, or None if normalisation neither moves nor changes the character."""
    parts = unicodedata.decomposition(character).split()
    if not parts:
        kind = ""
    elif parts[0].startswith("<"):
        kind, parts = "K", parts[1:]
    else:
        kind = "C" if unicodedata.normalize("NFC", character) == character else "D"
    order = unicodedata.combining(character)
    return f"{order}\t{kind}\t{' '.join(parts)}".rstrip() if kind or order else None


print(f"# From the Unicode Character Database {unicodedata.unidata_version}, by models/normalization.py.")
print("# Code point, combining class, kind of decomposition, its parts.")
print("# C is canonical and composes again, D is canonical and does not, K is for compatibility.")
for code in range(sys.maxunicode + 1):
    if columns := row(chr(code)):
        print(f"{code:04X}\t{columns}")
