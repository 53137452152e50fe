using System.Data;
using System.Web;
using Dapper;
using Microsoft.AspNetCore.Mvc;

var app = WebApplication.Create(args);
app.MapGet("/files/{name}", (string name, IConfiguration settings) =>
{
    File.Delete(settings["Path"]);
    return File.ReadAllText(name); // $ sink=path-injection
});

public class Search { public string Text { get; set; } }

public class SearchController(ShopContext shop, IDbConnection connection) : ControllerBase
{
    public void Find([FromBody] Search search, int page)
    {
        shop.Items.FromSqlRaw(search.Text); // $ sink=sql-injection
        shop.Items.FromSqlRaw("SELECT " + page);
        connection.Query<int>(search.Text); // $ sink=sql-injection
        connection.CreateCommand().CommandText = Request.Query["q"]; // $ sink=sql-injection
    }

    private void Hidden(string text) => connection.Execute(text);
}

public class Legacy : System.Web.UI.Page
{
    void Load() => Response.Write(Request.QueryString["name"]); // $ sink=html-injection
}
