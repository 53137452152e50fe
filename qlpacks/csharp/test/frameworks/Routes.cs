using System;
using System.IO;
using Microsoft.AspNetCore.Routing;

// The builder arrives as a parameter, and the handlers are written elsewhere.
public static class Routes
{
    public static void MapFiles(this IEndpointRouteBuilder routes)
    {
        routes.MapGroup("/files").MapDelete("/{name}", Remove);
        Add(routes, "/read", (string name) => File.ReadAllText(name)); // $ sink=path-injection
    }

    static void Add(IEndpointRouteBuilder routes, string path, Delegate handler) => routes.MapGet(path, handler);
    static void Remove(string name) => File.Delete(name); // $ sink=path-injection
    static void Unrouted(string name) => File.Delete(name);
}
