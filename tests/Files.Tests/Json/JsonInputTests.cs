using System.Text;
using CsCheck;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tests.Json;

public class JsonInputTests
{
    private const string Document = """{ "name": "Köln #2" }""";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Unicode_is_decoded_with_and_without_a_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal("Köln #2", ReadName(encoding.GetBytes(Document)));
        Assert.Equal("Köln #2", ReadName([.. encoding.Preamble, .. encoding.GetBytes(Document)]));
    }

    [Fact]
    public void A_legacy_code_page_is_refused_and_not_guessed()
    {
        var fault = Assert.Throws<InvalidInputException>(() => ReadName(Encoding.Latin1.GetBytes("\n" + Document)));
        Assert.Equal("a.json: line 2: is not UTF-8 text. Save the file with the encoding UTF-8.", fault.Message);
    }

    [Fact]
    public void Comments_and_trailing_commas_are_accepted() =>
        Assert.Equal("x", ReadName("// first\r\n{ /* a */ \"name\": \"x\", } // last"u8.ToArray()));

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("[]", "must be an object")]
    [InlineData("{}", "name: is missing")]
    [InlineData("""{"name": null}""", "name: must be text in quotes, but is null")]
    [InlineData("""{"name": "a", "name": "b"}""", "name: is given twice")]
    [InlineData("""{"nmae": "a"}""", "nmae: is not a known field. Did you mean \"name\"?")]
    [InlineData("""{"Name": "a"}""", "Did you mean \"name\"?")]
    [InlineData("""{"colour": "a"}""", "The fields here are: name.")]
    [InlineData("""{"name": "\ud800"}""", "name: holds a \\u escape")]
    [InlineData("""{"\ud800": 1}""", "holds a \\u escape")]
    [InlineData("{\n  \"ö\": 1 \"b\": 2}", "line 2, column 10")]
    [InlineData("""{"name": [{}, {"a": NaN}]}""", "name[1].a: must be a finite number, but is NaN")]
    [InlineData("""{"name": -Infinity}""", "name: must be a finite number")]
    [InlineData("""{"name": 0,5}""", "decimal point")]
    [InlineData("""{'name': 1}""", "straight double quotes")]
    [InlineData("""{"name": "a" """, "ends before the document does")]
    [InlineData("""{"name": "a"} {}""", "one JSON object")]
    [InlineData("product,store\n1,2", "one JSON object")]
    public void A_fault_names_the_file_the_place_and_the_cause(string text, string expected)
    {
        var fault = Assert.Throws<InvalidInputException>(() => ReadName(Encoding.UTF8.GetBytes(text)));
        Assert.StartsWith("a.json: ", fault.Message);
        Assert.Contains(expected, fault.Message);
    }

    [Theory]
    [InlineData("3", 3)]
    [InlineData("3.0", 3)]
    [InlineData("-1e3", -1000)]
    public void A_whole_number_may_be_written_as_any_number(string text, int expected) =>
        Assert.Equal(expected, JsonInput.Parse(text, field => field.WholeNumber()));

    [Theory]
    [InlineData("1E5")]
    [InlineData("1.50")]
    public void An_id_written_as_a_number_stays_as_typed(string text) => Assert.Equal(text, JsonInput.Parse(text, field => field.Id()));

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nested deeper", Assert.Throws<InvalidInputException>(() => JsonInput.Parse(new string('[', 100_000), field => 0)).Message);

    [Fact]
    public void A_document_past_the_size_limit_is_refused_without_reading_on()
    {
        using var stream = new MemoryStream(new byte[JsonInput.MaxBytes + (1 << 20)]);
        Assert.Contains("limit of 64 MB", Assert.Throws<InvalidInputException>(() => JsonInput.Read(stream, field => 0)).Message);
        Assert.True(stream.Position < stream.Length);
    }

    [Fact]
    public void A_damaged_network_is_read_or_refused_and_never_crashes()
    {
        var clean = File.ReadAllBytes(Repository.PathOf("examples/network.json"));
        var edits = Gen.Select(Gen.Int[0, clean.Length - 1], Gen.OneOf(Gen.Byte, Gen.Char["{}[]\",:-.e0/\\\n"].Select(sign => (byte)sign)));
        Gen.Select(edits.Array[1, 3], Gen.Int[0, 2 * clean.Length]).Sample(
            (changes, length) =>
            {
                var bytes = clean.ToArray();
                foreach (var (at, value) in changes)
                    bytes[at] = value;
                var fault = Record.Exception(() => JsonInput.Read(bytes.AsMemory(0, Math.Min(length, bytes.Length)), NetworkJson.Read));
                Assert.True(fault is null or InvalidInputException, fault?.ToString());
            },
            seed: "0N0XIzNsQ0O2",
            iter: 3000,
            threads: 1);
    }

    private static string ReadName(byte[] bytes) => JsonInput.Read(bytes, field => field.Fields("name")["name"].Text(), "a.json");
}
