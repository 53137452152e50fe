using System;
using System.Data.SqlClient;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text.Json;
using System.Xml.Linq;
using Microsoft.AspNetCore.Mvc;

public class ProjectsController : Controller
{
    static readonly string[] Orders = { "asc", "desc" };
    readonly string _root = Path.GetFullPath("files");

    string? Locate(string name)
    {
        var path = Path.GetFullPath(Path.Join(_root, name));
        var way = Path.GetRelativePath(_root, path);
        return way.StartsWith("..") || Path.IsPathRooted(way) ? null : path;
    }

    static string SafeName(string name) => new string(name.Where(c => char.IsLetterOrDigit(c) || c == '.').ToArray());

    static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit));

    static string Legal(string name) => string.Join("_", name.Split(Path.GetInvalidFileNameChars()));

    static void Normalise(Page page)
    {
        page.Order = page.Order?.ToLowerInvariant() switch { "asc" => page.Order, _ => "desc" };
    }

    public void Files(string name)
    {
        Directory.Delete(Locate(name));
        Directory.Delete(Path.Combine(_root, SafeName(name))); // $ alert=path
        Directory.Delete(Path.Combine(_root, Letters(name)));
        Directory.Delete(Path.Combine(_root, Legal(name))); // $ alert=path
        System.IO.File.Delete(Path.Combine(_root, Legal(name)));
        if (name.IndexOfAny(Path.GetInvalidFileNameChars()) < 0) System.IO.File.Delete(Path.Combine(_root, name));
        if (name == Path.GetFileName(name)) System.IO.File.Delete(Path.Combine(_root, name));
    }

    public void Fields([FromBody] Page page)
    {
        Normalise(page);
        new SqlCommand("select * from t order by id " + page.Order);
        if (Orders.Contains(page.Term, StringComparer.OrdinalIgnoreCase)) new SqlCommand("select " + page.Term);
        if (string.Equals(page.Term, "name", StringComparison.Ordinal)) new SqlCommand("select " + page.Term);
        if (string.Equals(page.Term, page.Value)) new SqlCommand("select " + page.Term); // $ alert=sql
        switch (page.Value)
        {
            case int number: new SqlCommand($"select {number}"); break;
            case string text: new SqlCommand($"select {text}"); break; // $ alert=sql
        }
    }

    public void Parsers(string text)
    {
        Process.Start(XDocument.Parse(text).Root.Element("command").Value); // $ alert=command
        Process.Start(JsonDocument.Parse(text).RootElement.GetProperty("command").GetString()); // $ alert=command
        Process.Start(new JwtSecurityTokenHandler().ReadJwtToken(text).Subject); // $ alert=command
        var document = new System.Xml.XmlDocument();
        document.LoadXml(text);
        Process.Start(document.DocumentElement.InnerText); // $ alert=command
        if (Guid.TryParseExact(text, "N", out var id)) Process.Start(id.ToString());
        if (Acme.Cache.TryGet(text, out var cached)) Process.Start(cached);
        if (Uri.TryCreate(text, UriKind.Absolute, out var uri)) Process.Start(uri.AbsolutePath); // $ alert=command
    }
}
