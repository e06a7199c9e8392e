using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Tests.Corpora;

public sealed class TaggedCorpusTests
{
    [Theory]
    [InlineData("en", "Open File", "open/VERB file/NOUN")]
    [InlineData("en", "Save changes", "save/VERB change/NOUN")]
    [InlineData("en", "&Recalculate Hidden Totals", "recalculate/VERB hidden/ADJ total/NOUN")]
    [InlineData("en", "Search Results", "search/NOUN result/NOUN")]
    [InlineData("en", "WIND TURBINE BLADES", "wind/NOUN turbine/NOUN blade/NOUN")]
    [InlineData("en", "Delete the <b>mice</b>", "delete/VERB the/DET <b>/SYM mouse/NOUN </b>/SYM")]
    [InlineData("en", "It failed. Close Window", "it/PRON fail/VERB ./PUNCT close/VERB window/NOUN")]
    [InlineData("fr", "Fermer l’onglet", "fermer/VERB le/DET onglet/NOUN")]
    [InlineData("fr", "Pales du rotor", "pale/NOUN de/ADP rotor/NOUN")]
    [InlineData("de", "Ungültige Rotorblätter entfernen", "ungültig/ADJ rotorblatt/NOUN entfernen/VERB")]
    [InlineData("de", "Daten und Kanten", "daten/NOUN und/CCONJ kante/NOUN")]
    [InlineData("es", "Guardar luces rojas", "guardar/VERB luz/NOUN rojo/ADJ")]
    [InlineData("el", "Άνοιγμα εγγράφου 8", "άνοιγμα/NOUN έγγραφο/NOUN 8/NUM")]
    [InlineData("it", "Chiudi le finestre", "chiudere/VERB il/DET finestra/NOUN")]
    [InlineData("nl", "Nieuwe bestanden openen", "nieuw/ADJ bestand/NOUN openen/VERB")]
    [InlineData("pt-BR", "Excluir conexões antigas", "excluir/VERB conexão/NOUN antigo/ADJ")]
    public void Labels_get_their_lemmas_and_tags(string language, string text, string expected)
    {
        var corpus = TaggedCorpus.Create([text], language, new());
        Assert.Equal(expected, string.Join(' ',
            corpus.Lemmas.Ids.ToArray()
                .Select((id, at) => $"{corpus.Lemmas.Vocabulary[id]}/{corpus.Tags[at].Name()}")));
    }

    [Fact]
    public void The_result_does_not_depend_on_the_threads()
    {
        var random = new Random(1);
        var words = "the file opens Save records of {0} . light Running".Split(' ');
        string[] segments =
            [.. Enumerable.Range(0, 2000).Select(_ => string.Join(' ', random.GetItems(words, random.Next(80))))];
        var (one, four) = (TaggedCorpus.Create(segments, "en", new(1)), TaggedCorpus.Create(segments, "en", new(4)));
        Assert.Equal(one.Tags.ToArray(), four.Tags.ToArray());
        Assert.Equal(one.Lemmas.Ids, four.Lemmas.Ids);
        Assert.DoesNotContain(PartOfSpeech.Unknown, one.Tags.ToArray());
    }

    [Theory]
    [InlineData("en", "The libraries are missing.", "library", 1)]
    [InlineData("ru", "Нет таблицы", "таблица", 1)]
    [InlineData("ja", "このファイルを開く", "ファイル", 1)]
    public void A_phrase_is_analysed_in_the_ids_of_the_corpus(string language, string text, string phrase, int position)
    {
        var corpus = TaggedCorpus.Create([text], language, new());
        Assert.Equal(corpus.Lemmas.Ids[position], Assert.Single(corpus.Analyze(phrase)).Lemma);
        Assert.True(corpus.FunctionWords[0]);
        Assert.False(corpus.FunctionWords[position]);
    }

    [Fact]
    public void Stop_words_are_learned_and_frequent_terms_are_not_among_them()
    {
        var random = new Random(1);
        var nouns = "plik okno tabela wiersz strona kolumna obraz ramka".Split(' ');
        string Noun() => nouns[random.Next(nouns.Length)];
        string[] segments =
            [.. Enumerable.Range(0, 300).Select(i => $"{Noun()} {(i % 2 == 0 ? "dla" : "w")} {Noun()}")];
        var corpus = TaggedCorpus.Create(segments, "und", new());
        Assert.False(corpus.HasTags);
        Assert.Equal(Enumerable.Range(0, 900).Select(position => position % 3 == 1), corpus.FunctionWords.ToArray());
    }

    [Fact]
    public void Another_taggers_work_is_kept_with_contractions_as_they_are_written()
    {
        AnnotatedSentence sentence = new(
            [new("de", "de", PartOfSpeech.Adposition), new("le", "le", PartOfSpeech.Determiner),
                new("Vent", "Air", PartOfSpeech.Verb)])
        {
            Contractions = [new("du", 0, 2)],
        };
        var corpus = TaggedCorpus.Create([sentence], Language.Of("fr"), new());
        Assert.Equal("du Vent", corpus.Corpus.Segments[0]);
        Assert.Equal(["de", "air"], corpus.Lemmas.Vocabulary.Words);
        Assert.Equal([PartOfSpeech.Adposition, PartOfSpeech.Verb], corpus.Tags.ToArray());
    }
}
