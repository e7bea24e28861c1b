using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace CmsRoundTrip;

internal sealed class Catalog(SqliteConnection connection) : DbContext
{
    public DbSet<Product> Products => Set<Product>();

    public Product LoadProduct() => Products.Include(product => product.Parts.OrderBy(part => part.Id)).Single();

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite(connection);
}
