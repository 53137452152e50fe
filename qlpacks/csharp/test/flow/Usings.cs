global using Shop.Text;

namespace Shop.Text
{
    public static class Extensions
    {
        public static string Wrap(this string text, string tag) => $"<{tag}>{text,5:x}</{tag}>";
    }
}

namespace Shop
{
    public partial class Order
    {
        private string note;
    }
}
