namespace Lexloom.Tests;

public sealed class JobTests
{
    [Theory]
    [InlineData(0, 2)]
    [InlineData(1025, 1)]
    [InlineData(1057, 2)]
    [InlineData(50_000, 4)]
    public void Each_index_is_dealt_out_once(int count, int threads)
    {
        var calls = new int[count];
        new Job(threads).For(count, index => Interlocked.Increment(ref calls[index]));
        Assert.Equal(count, calls.Count(own => own == 1));
    }

    [Fact]
    public void A_failure_on_any_thread_reaches_the_caller_as_it_is() => Assert.Throws<FormatException>(() =>
        new Job(threads: 4).For(100, index => _ = index == 57 ? throw new FormatException() : index));
}
