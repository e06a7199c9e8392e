namespace Lexloom.Tests.Cli;

public sealed class AnnotateTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Text_becomes_sentences_with_lemmas_spelled_for_a_reader()
    {
        var result = Tool.Pipe("Die Häuser sind alt. Wir wohnen in Berlin.", "annotate", "-");
        Assert.Contains("seems to be German", result.Error);
        Assert.Contains("# sent_id = 2\n# text = Wir wohnen in Berlin.\n", result.Output);
        Assert.Contains("2\tHäuser\tHaus\tNOUN\t_\t_\t_\t_\t_\t_\n", result.Output);
        Assert.Contains("4\tBerlin\tBerlin\tPROPN\t_\t_\t_\t_\t_\tSpaceAfter=No\n", result.Output);
    }

    [Fact]
    public void Conllu_keeps_all_but_its_lemmas_and_tags()
    {
        const string Expected = """
            # text = Il parle du vent
            1	Il	lui	PRON	_	_	2	nsubj	_	_
            2	parle	parler	VERB	V	Mood=Ind	0	root	_	_
            3-4	du	_	_	_	_	_	_	_	_
            3	de	de	ADP	_	_	5	case	_	_
            4	le	le	DET	_	_	5	det	_	_
            5	vent	vent	NOUN	_	_	2	obl	_	Note=x


            """;
        var given = Expected.Replace("parler\tVERB", "wrong\tNOUN").Replace("vent\tNOUN", "_\t_");
        Assert.Equal(Expected, Tool.Pipe(given, "annotate", "-", "--language", "French").Output);
    }

    [Fact]
    public void A_language_with_no_model_gets_stems_and_a_warning()
    {
        var result = Tool.Pipe("таблицы", "annotate", "-", "--language", "ru");
        Assert.Contains("1\tтаблицы\tтаблиц\t_", result.Output);
        Assert.Contains("no model for Russian", result.Error);
    }

    [Fact]
    public void A_trained_model_tags_and_lemmatises_words_that_it_has_not_seen()
    {
        var sentences =
            from noun in "hund kat bird dom libr arb flor urb".Split(' ')
            from verb in "vid hav trov am".Split(' ')
            select Word(1, "mi", "mi", "PRON") + Word(2, verb + "as", verb + "i", "VERB")
                + Word(3, noun + "ojn", noun + "o", "NOUN");
        var treebank = scratch.Write("eo.conllu", string.Join('\n', sentences));
        var dictionary = scratch.Write("words.tsv", "form\tlemma\tUPOS\nmusojn\tmuseto\tNOUN\n");
        var (model, again) = (scratch.PathOf("eo.model"), scratch.PathOf("again.model"));
        Assert.Equal(0, Tool.Run("train", treebank, "--language", "eo", "--inflections", dictionary, "-o", model).Code);
        Tool.Run("train", treebank, "--language", "eo", "--inflections", dictionary, "-o", again);
        Assert.Equal(File.ReadAllBytes(model), File.ReadAllBytes(again));

        var output = Tool.Pipe("mi legas gazetojn\n\nmi vidas musojn", "annotate", "-", "--model", model).Output;
        Assert.Contains("legas\tlegi\tVERB", output);
        Assert.Contains("gazetojn\tgazeto\tNOUN", output);
        Assert.Contains("musojn\tmuseto\tNOUN", output);
        Assert.Contains("not for 'fr'", Tool.Pipe("mi", "annotate", "-", "--model", model, "--language", "fr").Error);
    }

    [Theory]
    [InlineData("2\tb\tb\tNOUN", "Expected 10 columns but found 4")]
    [InlineData("2\tb\tb\tNN\t_\t_\t_\t_\t_\t_", "'NN' is not a universal part of speech")]
    [InlineData("2\tb\tb\t_\t_\t_\t_\t_\t_\t_", "'b' has no part of speech")]
    [InlineData("1\tb\tb\tNOUN\t_\t_\t_\t_\t_\t_", "Expected word 2 but found '1'")]
    [InlineData("2-3\tbc\t_\t_\t_\t_\t_\t_\t_\t_", "The words of 'bc' are missing")]
    public void A_bad_treebank_is_refused_with_its_line(string line, string cause)
    {
        var treebank = scratch.Write("bad.conllu", Word(1, "a", "a", "DET") + line);
        var result = Tool.Run("train", treebank, "--language", "eo", "-o", scratch.PathOf("eo.model"));
        Assert.Equal(2, result.Code);
        Assert.Contains($"bad.conllu:2: {cause}", result.Error);
        Assert.False(File.Exists(scratch.PathOf("eo.model")));
    }

    private static string Word(int id, string form, string lemma, string tag) =>
        $"{id}\t{form}\t{lemma}\t{tag}\t_\t_\t_\t_\t_\t_\n";
}
