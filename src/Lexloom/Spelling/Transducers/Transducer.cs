namespace Lexloom.Spelling.Transducers;

/// <summary>
/// Reads a symbol and writes a letter. <see cref="Letters.None"/> makes it an insertion or a deletion.
/// </summary>
internal readonly record struct Edit(long Symbol, int Letter)
{
    /// <summary>Whether it writes just the letter in focus, or nothing for a word's edge.</summary>
    public bool IsCopy =>
        Symbol != Letters.None && Windows.Focus(Symbol) == (Letter == Letters.None ? Letters.Edge : Letter);
}

/// <summary>A stochastic edit transducer with one state: a probability for each edit.</summary>
/// <remarks>Ristad and Yianilos (1998), "Learning String-Edit Distance".</remarks>
/// <param name="Floor">What an edit gets that training never used, so that every pair of words has a path.</param>
internal sealed record Transducer(Window Window, Dictionary<Edit, double> Edits, double Floor)
{
    private const double UnseenCopyBias = 500;

    public double this[long symbol, int letter]
    {
        get
        {
            // In a window that training never saw, the letter most likely stays as it is.
            var edit = new Edit(symbol, letter);
            return Edits.GetValueOrDefault(edit, edit.IsCopy ? Floor * UnseenCopyBias : Floor);
        }
    }

    public static Transducer Read(BinaryReader reader)
    {
        var (window, floor) = ((Window)reader.ReadByte(), reader.ReadDouble());
        var edits = new Dictionary<Edit, double>();
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            edits[new(reader.ReadInt64(), reader.ReadInt32())] = reader.ReadDouble();
        }

        return new(window, edits, floor);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Window);
        writer.Write(Floor);
        writer.Write(Edits.Count);
        foreach (var (edit, probability) in Edits)
        {
            writer.Write(edit.Symbol);
            writer.Write(edit.Letter);
            writer.Write(probability);
        }
    }

    /// <summary>The most probable edits that turn one word into the other, for a window of one letter.</summary>
    public List<Edit> Align(int[] source, int[] target)
    {
        var width = target.Length + 1;
        var best = new double[(source.Length + 1) * width];
        var steps = new int[best.Length];
        var insertions = Array.ConvertAll(target, letter => this[Letters.None, letter]);
        best[0] = 1;
        for (var i = 0; i <= source.Length; i++)
        {
            var deletion = i > 0 ? this[source[i - 1], Letters.None] : 0;
            for (var j = 0; j <= target.Length; j++)
            {
                // Of equal paths, the one that inserts or deletes last: aa → a always drops the second a.
                var cell = i * width + j;
                Offer(cell, i > 0, width, deletion);
                Offer(cell, j > 0, 1, j > 0 ? insertions[j - 1] : 0);
                Offer(cell, i > 0 && j > 0, width + 1, i > 0 && j > 0 ? this[source[i - 1], target[j - 1]] : 0);
            }
        }

        var path = new List<Edit>();
        for (var cell = best.Length - 1; cell > 0; cell -= steps[cell])
        {
            var (i, j) = Math.DivRem(cell, width);
            var (fromI, fromJ) = Math.DivRem(cell - steps[cell], width);
            path.Add(new(fromI < i ? source[fromI] : Letters.None, fromJ < j ? target[fromJ] : Letters.None));
        }

        path.Reverse();
        return path;

        void Offer(int cell, bool possible, int step, double probability)
        {
            const double Rounding = 1 + 1e-9;
            if (possible && (steps[cell] == 0 || best[cell - step] * probability > best[cell] * Rounding))
            {
                (best[cell], steps[cell]) = (best[cell - step] * probability, step);
            }
        }
    }
}
