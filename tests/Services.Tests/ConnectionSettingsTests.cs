using SupplyChain.Cli.Serve;
using SupplyChain.Inventory;

namespace SupplyChain.Services.Tests;

public sealed class ConnectionSettingsTests : IDisposable
{
    private readonly DataFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("RabbitMq", "amqp://u:secret@127.0.0.1/?cacertfile=FOLDER/ca.pem", "needs amqps://")]
    [InlineData("RabbitMq", "amqps://u:secret@127.0.0.1/?cacertfile=FOLDER/a+b%20c.pem", "a+b c.pem\" cannot be read")]
    [InlineData("RabbitMq", "amqps://u:secret@127.0.0.1/?cacertfile=", "cannot be read")]
    [InlineData("RabbitMq", "amqps://u:secret@127.0.0.1/?cacertfile=FOLDER/ca.pem", "holds no certificate")]
    [InlineData("MongoDb", "mongodb://u:secret@127.0.0.1/?tlsCAFile=FOLDER/ca.pem", "needs tls=true")]
    [InlineData("MongoDb", "mongodb://u:secret@127.0.0.1/?tls=true&tlscafile=FOLDER/a+b%20c.pem", "a+b c.pem\" cannot be read")]
    [InlineData("MongoDb", "mongodb://u:secret@127.0.0.1/?tls=true&tlsCAFile=FOLDER/ca.pem", "holds no certificate")]
    public void A_CA_file_that_cannot_serve_stops_the_start_and_no_password_is_repeated(
        string name, string value, string cause)
    {
        File.WriteAllText(Path.Combine(folder.Path, "ca.pem"), "not a certificate");
        var setting = $"--ConnectionStrings:{name}={value.Replace("FOLDER", folder.Path)}";

        var fault = Assert.Throws<InvalidInputException>(() =>
            EmbeddedPlatform.Build([.. Platform.Isolated, $"--SupplyChain:Data={folder.Path}", setting]));

        Assert.Equal($"ConnectionStrings__{name}", fault.Place);
        Assert.Contains(cause, fault.Cause);
        Assert.DoesNotContain("secret", fault.Message);
    }
}
