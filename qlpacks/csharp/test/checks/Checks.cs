using System;
using System.Collections.Generic;
using System.Data.SqlClient;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Acme;
using Microsoft.AspNetCore.Mvc;

public class Page
{
    public string Order { get; set; }
    public string Term { get; set; }
    public object Value { get; set; }
}

public class ChecksController : Controller
{
    const string Root = "/srv/files/";
    static readonly Regex Word = new Regex(@"^\w+$");
    static readonly HashSet<string> Columns = new HashSet<string> { "name", "price" };

    static bool IsWord(string text) => !string.IsNullOrEmpty(text) && Word.IsMatch(text);

    static void RequireWord(string text)
    {
        if (!IsWord(text)) throw new ArgumentException();
    }

    static void Inspect(Page page) => RequireWord(page.Order);

    static string Sanitize(string text) => text.Trim();

    static bool IsValidName(string text) => text.Length < 40;

    static bool TryLocate(string name, out string path)
    {
        path = Path.GetFullPath(Path.Combine(Root, name));
        return path.StartsWith(Root, StringComparison.Ordinal);
    }

    public void Helpers([FromBody] Page page)
    {
        new SqlCommand("select " + page.Order); // $ alert=sql
        Inspect(page);
        new SqlCommand("select " + page.Order);
        new SqlCommand("select " + page.Term); // $ alert=sql
        if (page.Term.All(char.IsLetterOrDigit)) new SqlCommand("select " + page.Term);
        if (page.Term.All(c => char.IsLetter(c) || c == '_')) new SqlCommand("select " + page.Term);
        if (Guid.TryParse(page.Term, out _)) new SqlCommand("select " + page.Term);
        if (page.Term is "asc" or "desc") new SqlCommand("select " + page.Term);
        if (!Columns.Contains(page.Term)) page.Term = "name";
        new SqlCommand("select " + page.Term);
    }

    public void Types([FromBody] Page page)
    {
        if (page.Value is int) new SqlCommand("select " + page.Value);
        if (page.Value is DateTime day) new SqlCommand("select " + day);
        if (page.Value is string) new SqlCommand("select " + page.Value); // $ alert=sql
    }

    public void Names(string name)
    {
        new SqlCommand("select " + Sanitize(name)); // $ alert=sql doubt
        new SqlCommand("select " + Words.Shorten(name)); // $ alert=sql assumption=Shorten
        new SqlCommand("select " + Words.FindByName(name));
        new SqlCommand($"select '{name.Replace("'", "''")}'");
        new SqlCommand("select " + Regex.Replace(name, "[^a-z]", ""));
        if (IsValidName(name)) new SqlCommand("select " + name); // $ alert=sql doubt
    }

    public void Paths(string name)
    {
        var path = Path.Combine(Root, name);
        if (path.StartsWith(Root)) System.IO.File.ReadAllText(path); // $ alert=path
        if (Path.GetFullPath(path).StartsWith(Root)) System.IO.File.ReadAllText(path);
        if (TryLocate(name, out var found)) System.IO.File.ReadAllText(found);
        System.IO.File.ReadAllText(Path.Combine(Root, Regex.Replace(name, @"[^\w.]", ""), "index")); // $ alert=path
        System.IO.File.ReadAllText(Path.Combine(Root, Regex.Replace(name, @"\W", ""), "index"));
        System.IO.File.ReadAllText(Root + name.Replace("../", "")); // $ alert=path
    }

    public void Urls(string address)
    {
        if (new Uri(address).Host == "example.com") Redirect(address);
        if (Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Host == "example.com") Redirect(address);
        if (address.StartsWith("/")) Redirect(address); // $ alert=redirect
    }
}
