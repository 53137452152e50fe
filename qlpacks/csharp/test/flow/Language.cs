namespace Shop;

public interface IReader { string Read(); }

public class Network : IReader { public string Read() => Language.Source(); }

public record Line(string Name, string Code);

public partial class Order(string id)
{
    public string Note { get => note; set { Language.Sink(value); note = value; } } // $ value
    public string Title { get; init; } = "";
    public string Id() => id;
}

public class Language
{
    public static string Source() => "";
    public static void Sink(object value) { }
    static bool Safe(string text) => true;
    static void Fill(out string text) { text = Source(); }
    static async Task<string> Later() => await Task.Run(() => Source());

    void Types(IReader reader)
    {
        Sink(reader.Read()); // $ value
        Order order = new(Source()) { Title = Source() };
        Sink(order.Id()); // $ value
        Sink(order.Title); // $ value
        order.Note = Source();
        var line = new Line(Source(), "clean");
        Sink(line.Code);
        Sink((line with { Code = "" }).Name); // $ value
        if (line is { Name: var name, Code: not null }) Sink(name); // $ value
        Sink((object)Source() switch { string text when text.Length > 0 => text, _ => "" }); // $ value
    }

    async Task Functions()
    {
        Fill(out var filled);
        Sink(filled); // $ value
        Sink(filled.Wrap("b")); // $ taint
        Sink(Extensions.Wrap(filled, "b")); // $ taint
        Sink("clean".Wrap("b"));
        Sink(await Later().ConfigureAwait(false)); // $ value
        Func<string, string> same = text => text;
        Sink(same(filled)); // $ value
        Sink(Local()); // $ value
        if (Safe(filled)) Sink(filled);
        var (first, second) = (filled, "clean");
        Sink(first); // $ value
        Sink(second);
#if DEBUG
        Sink(filled);
#else
        Sink($$"""{ "a": "{{filled}}" }"""); // $ taint
#endif
        string Local() => filled;
    }

    void Collections()
    {
        List<string> list = ["clean", Source()];
        Sink(list.Where(item => item != "").Select(item => item).First()); // $ value
        foreach (var item in from each in list where each != "" select each) Sink(item); // $ value
        var table = new Dictionary<string, string> { ["a"] = Source(), ["b"] = "clean" };
        Sink(table["a"]); // $ value
        Sink(table["b"]);
    }
}
