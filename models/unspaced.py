"""Writes the word list that splits Chinese, Japanese or Thai: unspaced.py LANGUAGE SOURCES OUTPUT

Each line is a word, a tab and its cost: ten times minus the binary logarithm of its probability.
"""
import gzip
import math
import re
import subprocess
import sys
from pathlib import Path


def cost(per_million):
    return round(-10 * math.log2(per_million / 1e6))


def run(*command, text=None):
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True).stdout


def chinese(sources):
    lines = Path(sources, "usr/lib/python3/dist-packages/jieba/dict.txt").read_text(encoding="utf-8").splitlines()
    rows = [(word, int(count), tag) for word, count, tag in map(str.split, lines)]
    total = sum(count for _, count, _ in rows)
    # Longer entries are phrases, which would hide the terms in them.
    kept = [(word, count) for word, count, tag in rows
            if (len(word) <= 3 or tag == "ns") and count >= (30 if tag.startswith(("nr", "ns", "m")) else 5)]
    traditional = run("opencc", "-c", "s2tw.json", text="\n".join(word for word, _ in kept)).split("\n")
    for (word, count), other in zip(kept, traditional):
        yield from ((spelling, cost(1e6 * count / total)) for spelling in (word, other))


def japanese(sources):
    for path in sorted(Path(sources, "usr/share/mecab/dic/ipadic").glob("*.csv")):
        if path.stem in ("Noun.name", "Noun.org", "Noun.place", "Noun.proper", "Symbol", "Filler", "Interjection"):
            continue
        for line in path.read_text(encoding="euc_jp").splitlines():
            word, _, _, weight, tag, *_, conjugation, lemma, _, _ = line.split(",")
            is_kana = re.fullmatch("[ぁ-ゟ]+", word)
            if is_kana and (tag in ("助詞", "助動詞", "連体詞") or lemma in ("する", "れる", "られる", "いる", "ある", "できる")):
                # The list's weights are relative to a word's class, and these classes are by far the commonest.
                yield word, cost(3000)
            elif not re.search("縮約|特殊|文語|命令", conjugation):
                yield word, cost(2 ** ((9000 - max(4000, int(weight))) / 700))


def thai(sources):
    # The list has no counts, so the split with the fewest words wins.
    listed = run("trietool", "-p", f"{sources}/usr/share/libthai", "thbrk", "list")
    yield from ((line.split("\t")[0], cost(30)) for line in listed.splitlines())


def own_words(path):
    lines = (Path(__file__).parent / path).read_text(encoding="utf-8").splitlines()
    return [word for line in lines if not line.startswith("#") for word in line.split()]


if __name__ == "__main__":
    code, downloads, output = sys.argv[1:]
    entries = list({"zh": chinese, "ja": japanese, "th": thai}[code](downloads))
    entries += [(word, cost(30)) for word in own_words(f"words/{code}.txt")]
    entries += [(word, cost(100)) for word in own_words(f"../src/Lexloom/Languages/{code}/stop-words.txt")]
    cheapest = dict(sorted(entries, reverse=True))
    text = "".join(f"{word}\t{cheapest[word]}\n" for word in sorted(cheapest) if not re.search("[ -~]", word))
    Path(output).write_bytes(gzip.compress(text.encode(), mtime=0))
