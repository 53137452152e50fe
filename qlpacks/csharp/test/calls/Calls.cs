using System;
using System.Collections.Generic;
using System.Threading;
using System.Threading.Tasks;
using MediatR;
using Microsoft.AspNetCore.Http;
using static Marks;

static class Marks
{
    public static string Source() => "";
    public static void Sink(object value) { }
}

class Functions
{
    delegate void Hook(string line);
    class Arrival : EventArgs { public string Name { get; set; } }

    event Action<string> Arrived;
    event Action<string> Left;
    event EventHandler<Arrival> Announced;

    void OnAnnounced(object sender, Arrival e) => Sink(e.Name); // $ value
    void Named(string s) => Sink(s); // $ value

    void Events()
    {
        Arrived += name => Sink(name); // $ value
        Left += name => Sink(name);
        Announced += OnAnnounced;
        Arrived?.Invoke(Source());
        Left("fixed");
        var handler = Announced;
        handler(this, new Arrival { Name = Source() });
        Hook hook = new Hook(Named);
        hook(Source());
    }

    readonly Dictionary<string, Action<string>> commands = new()
    {
        ["run"] = s => Sink(s), // $ value
        ["log"] = s => Sink(s),
    };
    readonly Dictionary<string, Action<string>> listed = new() { { "run", s => Sink(s) } }; // $ value

    void Tables(string name)
    {
        commands["run"](Source());
        if (listed.TryGetValue(name, out var command)) command(Source());
    }

    static string Apply(Func<string, string> change, string s) => change(s);

    async Task Callbacks()
    {
        Sink(Apply(s => s, Source())); // $ value
        Sink(Apply(s => "fixed", Source()));
        Sink(await Task.Run(() => Source())); // $ value
        Sink(Task.Run(() => Source()).Result); // $ value
        await Task.Run(() => Source()).ContinueWith(done => Sink(done.Result)); // $ value
        Parallel.ForEach(new[] { Source() }, s => Sink(s)); // $ value
    }
}

interface IStore { void Find(string s); }
class Registered : IStore { public void Find(string s) => Sink(s); } // $ value
class Allocated : IStore { public void Find(string s) => Sink(s); } // $ value
class Unused : IStore { public void Find(string s) => Sink(s); }

record Rename(string Name) : IRequest;
record Delete(string Name) : IRequest;
class Renamer : IRequestHandler<Rename> { public Task Handle(Rename r, CancellationToken t) { Sink(r.Name); return null; } } // $ value
class Deleter : IRequestHandler<Delete> { public Task Handle(Delete r, CancellationToken t) { Sink(r.Name); return null; } }

class Dispatch(IStore store, IMediator mediator)
{
    static void Configure(IServiceCollection services) => services.AddScoped<IStore, Registered>();

    void Handle()
    {
        store.Find(Source());
        IStore own = new Allocated();
        own.Find(Source());
        mediator.Send(new Rename(Source()));
        mediator.Send(new Delete("fixed"));
    }
}

class Contexts
{
    const string Tenant = "tenant";
    static readonly AsyncLocal<string> User = new();
    static readonly AsyncLocal<string> Zone = new();

    void Middleware(HttpContext context)
    {
        context.Items[Tenant] = Source();
        context.Items["shard"] = "one";
        context.Items.Add("trace", Source());
        User.Value = Source();
        Zone.Value = "fixed";
    }

    void Handler(IHttpContextAccessor accessor)
    {
        Sink(accessor.HttpContext.Items["tenant"]); // $ value
        Sink(accessor.HttpContext.Items["shard"]);
        if (accessor.HttpContext.Items.TryGetValue("trace", out var trace)) Sink(trace); // $ value
        Sink(User.Value); // $ value
        Sink(Zone.Value);
    }
}

class Failures
{
    class Missing : Exception
    {
        public string Code => "404";
        public Missing(string page) : base("No page " + page) { }
    }
    class Refused(string user) : Exception("Refused") { public string User { get; } = user; }

    void Bad(string s) => throw new ArgumentException(s);
    void Miss(string s) => throw new Missing(s);

    void Messages(bool flag)
    {
        try { Bad(Source()); }
        catch (System.IO.IOException e) { Sink(e.Message); }
        catch (ArgumentException e) when (flag) { Sink(e.Message); } // $ taint
        catch (ArgumentException e) { Sink(e.Message); } // $ taint
        catch (Exception e) { Sink(e.Message); }
        try { Miss(Source()); }
        catch (Missing e)
        {
            Sink(e.Message); // $ taint
            Sink(e.Code);
        }
        try { throw new Refused(Source()); }
        catch (Refused e)
        {
            Sink(e.User); // $ value
            Sink(e.Message);
        }
    }
}

class Memory
{
    struct Point { public string Label; public void Mark(string s) { Label = s; } }
    record Target(string Folder, string Name);
    class Box
    {
        string text;
        public string Text { get => text; set => text = value; }
        public string Auto { get; set; }
        public Box Self() => this;
        public string this[int index] { get => text; set => text = value; }
    }

    static void ByValue(Point p) { p.Label = Source(); }
    static void ByReference(ref Point p) { p.Label = Source(); }
    static void Fill(Box box) { box.Auto = Source(); }

    void Order(Box box, Dictionary<string, string> map)
    {
        Sink(box.Auto);
        box.Auto = Source();
        Sink(box.Auto); // $ value
        box.Auto = "fixed";
        Sink(box.Auto);
        box.Text = Source();
        Sink(box.Text); // $ value
        box.Text = "fixed";
        Sink(box.Text);
        map["a"] = Source();
        Sink(map["a"]); // $ value
        map.Remove("a");
        Sink(map["a"]);
        map["b"] = Source();
        map.Clear();
        Sink(map["b"]);
    }

    void Copies(Point a, Point b, Point c, Point d)
    {
        var other = a;
        other.Label = Source();
        Sink(a.Label);
        ByValue(b);
        Sink(b.Label);
        ByReference(ref c);
        Sink(c.Label); // $ value
        d.Mark(Source());
        Sink(d.Label); // $ value
        var target = new Target(Source(), Source()) with { Name = "fixed" };
        Sink(target.Folder); // $ value
        Sink(target.Name);
    }

    void Aliases(Box a, Box b, Box c)
    {
        var same = a;
        same.Auto = Source();
        Sink(a.Auto); // $ value
        b.Self().Auto = Source();
        Sink(b.Auto); // $ value
        Fill(c);
        Sink(c.Auto); // $ value
    }
}
