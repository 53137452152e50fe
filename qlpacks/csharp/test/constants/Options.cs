using System;
using System.Collections.Generic;

static class Options
{
    const bool Debug = true;
    static readonly bool Quiet = false;
    static bool Raw => false;
    static bool Off() => false;

    static void Run()
    {
        Serve(Source(), Options.Debug); // $ value
        Serve(Source(), Quiet);
        Serve(Source(), !Off()); // $ value
        if (Raw || Off() || Math.Max(1, 2) > 2 || "a,b".Split(',')[0] != "a") Sink(Source());
        var counts = new[] { 0 };
        int.TryParse("1", out counts[0]);
        if (counts[0] > 0) Sink(Source()); // $ value
        var items = new[] { "a", Source() };
        Sink(items[^2]);
        Sink(items[^1]); // $ value
        var queue = new Queue<string>();
        queue.Enqueue("a");
        queue.Enqueue(Source());
        Sink(queue.Dequeue());
        Sink(queue.Dequeue()); // $ value
    }
}
