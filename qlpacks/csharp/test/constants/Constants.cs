using System;
using System.Collections.Generic;
using System.Threading.Tasks;

class Constants
{
    enum Mode { Fast, Slow }

    const int Limit = 40;
    static readonly string Name = "fast";
    private static int found = 0;
    public static bool Verbose = false;

    void Values()
    {
        int.TryParse("1", out found);
        Sink(Limit / 3 == 13 && Name.StartsWith("f") && Name[1] == 'a' && Name.Length == 4 ? "a" : Source());
        Sink(Name.Substring(1, 2) == "as" ? Source() : "a"); // $ value
        if (found > 0) Sink(Source()); // $ value
        if (Verbose) Sink(Source()); // $ value
        var mode = Mode.Fast;
        Sink(mode switch { Mode.Slow => Source(), _ => "a" });
        uint none = 0;
        if (none - 1 < 5) Sink(Source());
    }

    void Positions()
    {
        var items = new List<string> { "a", Source() };
        items.Add("c");
        Sink(items[0]);
        items.RemoveAt(0);
        Sink(items[0]); // $ value
        Sink(items[items.Count - 1]);
    }

    static void Refuse() => throw new ArgumentException();

    static async Task Reject() { throw new ArgumentException(); }

    async Task Endings()
    {
        string a = Source(), b = Source(), c = Source();
        if (!Safe(a)) Environment.Exit(1);
        Sink(a);
        if (!Safe(b)) Refuse();
        Sink(b);
        if (!Safe(c)) Reject();
        Sink(c); // $ value
        if (!Safe(c)) await Reject();
        Sink(c);
    }
}
