// A search service. It has a flaw on purpose.
using Microsoft.Data.Sqlite;

var app = WebApplication.Create(args);
app.MapGet("/count", (string title) => new Library().Count(title));
app.Run();

class Library
{
    public object Count(string title)
    {
        using var connection = new SqliteConnection("Data Source=books.db");
        connection.Open();
        return new SqliteCommand($"SELECT count(*) FROM books WHERE title = '{title}'", connection).ExecuteScalar();
    }
}
