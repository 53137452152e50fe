using System;

class Order
{
    static int now;

    static bool t(bool value, params int[] times)
    {
        if (Array.IndexOf(times, now++) < 0) Environment.FailFast("not at " + now);
        return value;
    }

    static bool dead() { Environment.Exit(1); return false; }
    static bool never() { Environment.Exit(1); return false; }

    static void Branches()
    {
        if (t(true, 0) && t(false, 1)) dead();
        var chosen = t(false, 2) ? dead() : t(true, 3);
        switch (t(true, 4))
        {
            case true: t(true, 5); break;
            default: dead(); break;
        }
        if (false) never();
    }

    static void Jumps()
    {
        for (var i = 0; t(true, 0, 3); t(true, 2))
        {
            try { if (i++ > 0) break; }
            finally { t(true, 1, 4); }
        }
        try { t(true, 5); throw new Exception(); }
        catch (Exception) { t(true, 6); goto end; }
        never();
    end:
        t(true, 7);
    }

    static void Main()
    {
        Branches();
        now = 0;
        Jumps();
        Console.WriteLine("confirmed");
    }
}
