using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Channels;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using static Marks;

class Watcher
{
    public event EventHandler<string> Changed;
    EventHandler<string> closed;
    public event EventHandler<string> Closed { add => closed += value; remove => closed -= value; }
    public Action<string> OnError { get; set; }
    protected virtual void OnChanged(string path) => Changed?.Invoke(this, path);
    public void Poll() { OnChanged(Source()); closed(this, Source()); OnError?.Invoke(Source()); }
}

class Subscriber
{
    string prefix;
    public Subscriber(Watcher watcher)
    {
        watcher.Changed += Handle;
        watcher.Closed += delegate (object sender, string path) { Sink(path); }; // $ value
        watcher.OnError = s => Sink(s); // $ value
    }
    void Handle(object sender, string path) => Sink(path); // $ value
}

static class Extensions
{
    public static TOut Pipe<TIn, TOut>(this TIn value, Func<TIn, TOut> f) => f(value);
    public static async Task<T> Retry<T>(Func<Task<T>> work) { return await work(); }
}

class Delegates
{
    static string Same(string s) => s;
    static IEnumerable<string> Lines(string s) { yield return s; }
    static async IAsyncEnumerable<string> Stream(string s) { yield return s; }

    async Task Run()
    {
        var s = Source();
        string Local(string t) => t + s;
        Sink(Local("a")); // $ taint
        Sink(s.Pipe(Same)); // $ value
        Sink(s.Pipe(t => "fixed"));
        Sink(await Extensions.Retry(async () => s)); // $ value
        Sink(await Extensions.Retry(async () => "fixed"));
        Sink(Lines(s).Select(Same).First()); // $ taint
        await foreach (var line in Stream(s)) Sink(line); // $ value
        Sink(new Lazy<string>(() => s).Value); // $ value
        new Thread(state => Sink(state)).Start(s); // $ value
        var done = new TaskCompletionSource<string>();
        done.SetResult(s);
        Sink(await done.Task); // $ value
        var cache = new ConcurrentDictionary<string, string>();
        Sink(cache.GetOrAdd("a", key => s)); // $ value
        new List<string> { s }.ForEach(t => Sink(t)); // $ value
        IProgress<string> progress = new Progress<string>(t => Sink(t)); // $ value
        progress.Report(s);
    }
}

class WorkQueue
{
    readonly Channel<string> channel = Channel.CreateUnbounded<string>();
    readonly BlockingCollection<string> names = new();
    readonly ConcurrentQueue<Func<string, Task>> work = new();

    public async Task Add()
    {
        await channel.Writer.WriteAsync(Source());
        names.Add(Source());
        work.Enqueue(async s => Sink(s)); // $ value
    }

    public async Task Drain()
    {
        Sink(await channel.Reader.ReadAsync()); // $ value
        await foreach (var item in channel.Reader.ReadAllAsync()) Sink(item); // $ value
        Sink(names.Take()); // $ value
        if (work.TryDequeue(out var next)) await next(Source());
    }
}

interface ITenant { string Name { get; set; } string Plan { get; set; } }
class Tenant : ITenant { public string Name { get; set; } public string Plan { get; set; } }
interface ISender2 { void Send(string s); }
class Smtp : ISender2 { public void Send(string s) => Sink(s); } // $ value
class NoMail : ISender2 { public void Send(string s) => Sink(s); }

class TenantMiddleware
{
    static readonly object Key = new();
    [ThreadStatic] static string current;

    static void Configure(IServiceCollection services)
    {
        services.AddScoped<ITenant, Tenant>();
        services.AddSingleton<ISender2>(provider => new Smtp());
    }

    public async Task InvokeAsync(HttpContext context, ITenant tenant)
    {
        tenant.Name = Source();
        context.Items[Key] = Source();
        context.Items[nameof(Tenant)] = Source();
        context.Session.SetString("user", Source());
        current = Source();
    }

    public void Later(HttpContext context, IServiceProvider services)
    {
        Sink(context.Items[Key]); // $ value
        Sink(context.Items["Tenant"] as string); // $ value
        Sink(context.Session.GetString("user")); // $ value
        Sink(context.Session.GetString("theme"));
        Sink(current); // $ value
        services.GetRequiredService<ISender2>().Send(Source());
    }
}

class TenantController(ITenant tenant)
{
    public void Get()
    {
        Sink(tenant.Name); // $ value
        Sink(tenant.Plan);
    }
}

class Errors
{
    class Invalid : Exception { public string Field { get; init; } }
    static async Task Load(string s) { await Task.Yield(); throw new InvalidOperationException($"No {s}"); }
    static void Again(string s) { try { throw new Invalid { Field = s }; } catch (Invalid) { throw; } }
    static string Need(string value, string name) => value ?? throw new ArgumentNullException(name);

    async Task Run()
    {
        try { await Load(Source()); } catch (Exception e) { Sink(e.Message); } // $ taint
        try { Again(Source()); } catch (Invalid e) { Sink(e.Field); } // $ value
        try { Need(null, Source()); } catch (ArgumentException e) { Sink($"{e}"); } // $ taint
        try { await Task.Run(() => Load(Source())); } catch (InvalidOperationException e) { Sink(e.Message); } // $ taint
    }

    static bool TryFind(string key, out string value) { value = key; return true; }
    static (string Name, string Kind) Split(string s) => (s, "a");

    void Outputs()
    {
        if (TryFind(Source(), out var found)) Sink(found); // $ value
        var pair = Split(Source());
        Sink(pair.Name); // $ value
        Sink(pair.Item2);
    }
}

class Gone : Exception { public string Page { get; init; } }
class PagesController { public void Show() => throw new Gone { Page = Source() }; }

class ErrorMiddleware(RequestDelegate next)
{
    public async Task Invoke(HttpContext context)
    {
        try { await next(context); } catch (Gone e) { Sink(e.Page); } // $ value
    }

    static void Inline(Microsoft.AspNetCore.Builder.IApplicationBuilder app) => app.Use(async (context, rest) =>
    {
        context.Items["locale"] = Source();
        try { await rest(); } catch (Gone e) { Sink(e.Page); } // $ value
    });

    void Locale(HttpContext context) => Sink(context.Items["locale"]); // $ value
}

class Stored
{
    struct Cell { public string Text; }
    class Row { public Cell First; }

    void Copy(Row row, Cell cell)
    {
        row.First = cell;
        cell.Text = Source();
        Sink(row.First.Text);
    }
}

class Said(string text) : EventArgs { public string Text => text; }
interface IWatch { event Action<string> Seen; }

class Words(string text) : IEnumerable<string>
{
    public IEnumerator<string> GetEnumerator() { yield return text; }
}

class Watch : IWatch
{
    public event Action<string> Seen;
    static event EventHandler<Said> Spoke;
    static event Action<string> Each;

    void Raise()
    {
        Seen(Source());
        Spoke(this, new Said(Source()));
        foreach (Action<string> handler in Each.GetInvocationList()) handler(Source());
    }

    void Listen(IWatch watch, IEnumerable<string> lines)
    {
        watch.Seen += s => Sink(s); // $ value
        Spoke += (_, e) => Sink(e.Text); // $ value
        Each += s => Sink(s); // $ value
        foreach (var word in new Words(Source())) Sink(word); // $ taint
        var cursor = new List<string> { Source() }.GetEnumerator();
        while (cursor.MoveNext()) Sink(cursor.Current); // $ value
    }
}

static class Rows
{
    // `request.Query` below is the library's property.
    public static void Query(this Microsoft.Data.Sqlite.SqliteConnection connection) => Sink(connection);

    static void Read(HttpRequest request)
    {
        request = (HttpRequest)(object)Source();
        Console.WriteLine(request.Query);
    }
}
