using Lexloom.Alignment.Sentences;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Resources;
using Lexloom.Languages;

namespace Lexloom.Formats.Documents.Pairing;

/// <summary>Pairs the documents of two languages by name, or else by content, and keeps the pairs that align.</summary>
internal sealed class DocumentPairs(Edition original, Edition translation, PairingOptions options, ReadReport report)
{
    // Documents whose pair did not align get another partner, this many times at most.
    private const int MostAttempts = 3;

    private readonly List<SplitDocument> sources =
        original.Documents.ConvertAll(one => SplitDocument.Of(one, original.Language));
    private readonly List<SplitDocument> targets =
        translation.Documents.ConvertAll(one => SplitDocument.Of(one, translation.Language));

    /// <summary>Each translation's documents with their originals.</summary>
    /// <param name="editions">The original, then each translation.</param>
    /// <exception cref="InputException">Nothing translates the original.</exception>
    public static List<AlignedDocument> Align(List<Edition> editions, PairingOptions options,
        ReadReport report, Job job)
    {
        var aligned = editions.Skip(1)
            .SelectMany(edition => new DocumentPairs(editions[0], edition, options, report).Align(job)).ToList();
        var (source, target) = (editions[0].Documents, editions[1].Documents);
        return aligned.Count > 0 ? aligned : throw new InputException(new(NameOf(source)),
            $"This and {NameOf(target)} do not seem to be translations of each other.",
            "For texts of one field that are not translations, use 'lexloom induce'. Otherwise, check the names.");

        static string NameOf(List<Document> documents) => documents is [var only] ? only.Name
            : CommonFolder([.. documents.Select(document => document.Name)]) is [_, ..] and var folder ? folder : ".";
    }

    private static string CommonFolder(List<string> names)
    {
        var common = names[0][..names.Min(name => name.AsSpan().CommonPrefixLength(names[0]))];
        return common[..(common.LastIndexOfAny(['/', '\\']) + 1)];
    }

    private List<AlignedDocument> Align(Job job)
    {
        var dictionary = options.Dictionary(original.Language, translation.Language);
        var isOnePair = sources.Count == 1 && targets.Count == 1;
        var named = isOnePair ? [(0, 0)] : ByName();
        var tried = new HashSet<(int Source, int Target)>(named);
        var kept = new List<((int Source, int Target) Pair, DocumentAlignment Alignment)>();
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var settled = attempt == 0 ? named : kept.ConvertAll(one => one.Pair);
            var guesses = ByContent(settled, tried);
            if (attempt > 0 && guesses.Count == 0)
            {
                break;
            }

            tried.UnionWith(guesses);
            List<(int Source, int Target)> pairs = [.. settled.Concat(guesses).Order()];
            var texts = pairs.ConvertAll(pair => (sources[pair.Source].Sentences, targets[pair.Target].Sentences));
            var alignments = SentenceAligner.Align(texts, new() { Dictionary = dictionary }, job);
            var before = kept.Count;
            kept = [.. pairs.Zip(alignments).Where(one => one.Second.IsCertain
                || (named.Contains(one.First) && (one.Second.IsPlausible || (isOnePair && options.KeepsUnrelated))))];
            if (attempt > 0 && kept.Count <= before)
            {
                break;
            }
        }

        // Among many pairs that fail, a short one may pass by chance.
        if (kept.Count * 2 < named.Count && !kept.Exists(one => one.Alignment.IsCertain))
        {
            kept.Clear();
        }

        if (isOnePair && kept is [{ Alignment.IsPlausible: false }])
        {
            options.Reading.OnWarning?.Invoke(
                $"{sources[0].Name} and {targets[0].Name} do not seem to be translations of each other.");
        }

        Note(kept.ConvertAll(one => one.Pair), named, isOnePair);
        var mayRepeat = original.Language != LanguageCode.Unknown
            && LanguageCode.Primary(original.Language) == LanguageCode.Primary(translation.Language);
        return kept.ConvertAll(one => new AlignedDocument(sources[one.Pair.Source], targets[one.Pair.Target],
            translation.Language, one.Alignment.Beads, mayRepeat));
    }

    /// <summary>Pairs whose paths differ only in language; then, below each side's folder, also in format.</summary>
    private List<(int Source, int Target)> ByName()
    {
        var (sourceNames, targetNames) = (sources.ConvertAll(one => one.Name), targets.ConvertAll(one => one.Name));
        return [.. Alike(sourceNames, targetNames).Concat(Alike(Stems(sourceNames), Stems(targetNames)))
            .DistinctBy(pair => pair.Source).DistinctBy(pair => pair.Target)];

        static List<string> Stems(List<string> names)
        {
            var folder = CommonFolder(names).Length;
            return names.ConvertAll(name => Path.ChangeExtension(name[folder..], null));
        }

        // A target is numbered by its complement, so that both sides fit in one list.
        static IEnumerable<(int Source, int Target)> Alike(List<string> sources, List<string> targets) => PathLanguage
            .Families(sources.Index().Concat(targets.Select((name, index) => (Index: ~index, Item: name))),
                file => file.Item)
            .Where(family => family is [{ Item.Index: >= 0 }, { Item.Index: < 0 }])
            .Select(family => (family[0].Item.Index, ~family[1].Item.Index));
    }

    private List<(int Source, int Target)> ByContent(List<(int Source, int Target)> settled, HashSet<(int, int)> tried)
    {
        var freeSources = Enumerable.Range(0, sources.Count).Except(settled.Select(pair => pair.Source)).ToList();
        var freeTargets = Enumerable.Range(0, targets.Count).Except(settled.Select(pair => pair.Target)).ToList();
        return freeSources.Count == 0 || freeTargets.Count == 0 ? [] : DocumentMatcher
            .Match(freeSources.ConvertAll(index => sources[index].Sentences),
                freeTargets.ConvertAll(index => targets[index].Sentences),
                (source, target) => !tried.Contains((freeSources[source], freeTargets[target])))
            .ConvertAll(pair => (freeSources[pair.Source], freeTargets[pair.Target]));
    }

    private void Note(List<(int Source, int Target)> kept, List<(int Source, int Target)> named, bool isOnePair)
    {
        var guessed = kept.Except(named).ToList();
        if (!isOnePair && kept.Count > 0)
        {
            var share = guessed.Count == kept.Count ? "all" : $"{guessed.Count} of them";
            var how = guessed.Count == 0 ? "by name" : $"{share} by content: {Wording.List(guessed.Select(Both), 3)}";
            report.Notes.Add(
                $"Paired {Wording.Count(kept.Count, "document")} in {translation.Language} with originals, {how}.");
        }

        var lone = Enumerable.Range(0, sources.Count).Except(kept.Select(pair => pair.Source)).ToHashSet();
        var loneTargets = Enumerable.Range(0, targets.Count).Except(kept.Select(pair => pair.Target)).ToHashSet();
        var failed = named.FindAll(pair => lone.Contains(pair.Source) && loneTargets.Contains(pair.Target));
        List<string> unpaired =
        [
            .. lone.Except(failed.Select(pair => pair.Source)).Select(index => sources[index].Name),
            .. loneTargets.Except(failed.Select(pair => pair.Target)).Select(index => targets[index].Name),
        ];
        if (failed.Count > 0)
        {
            report.Notes.Add($"Left out as not translations of each other: {Wording.List(failed.Select(Both))}.");
        }

        if (unpaired.Count > 0)
        {
            report.Notes.Add(
                $"Left unpaired between {original.Language} and {translation.Language}: {Wording.List(unpaired)}.");
        }

        string Both((int Source, int Target) pair) => $"{sources[pair.Source].Name} ↔ {targets[pair.Target].Name}";
    }
}
