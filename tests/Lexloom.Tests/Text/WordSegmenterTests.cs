using Lexloom.Corpora;

namespace Lexloom.Tests.Text;

public sealed class WordSegmenterTests
{
    [Theory]
    [InlineData("zh-Hans", "无法打开数据库文件{0}。", "无法 打开 数据库 文件 {0} 。")]
    [InlineData("zh-Hant", "無法載入PDF檔案", "無法 載入 PDF 檔案")]
    [InlineData("ja", "データベースファイルの名前を変更(_R)", "データベース ファイル の 名前 を 変更")]
    [InlineData("ja", "モンテネグロの地図", "モンテネグロ の 地図")]
    [InlineData("th", "ไม่สามารถเปิดไฟล์ได้", "ไม่ สามารถ เปิด ไฟล์ ได้")]
    public void Unspaced_text_is_split_into_words(string language, string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Words(text, language)));

    [Theory]
    [InlineData("zh", "的数据龘库々")]
    [InlineData("ja", "ーンファイルっをァ々開")]
    [InlineData("th", "เไกา่ั้ะำๆฟล์")]
    public void No_letter_is_lost_whatever_their_order(string language, string letters)
    {
        var random = new Random(1);
        for (var length = 1; length < 300; length++)
        {
            var text = new string(random.GetItems<char>(letters, length));
            Assert.Equal(text, string.Concat(Words(text, language)));
        }
    }

    private static IEnumerable<string> Words(string text, string language)
    {
        var forms = Corpus.Tokenize([text], language).Forms;
        return forms.Ids.ToArray().Select(id => forms.Vocabulary[id]);
    }
}
