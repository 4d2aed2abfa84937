namespace Matroids.Bench;

/// <summary>The checkout that this program was built in.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    public static string PathOf(params string[] names) => Path.Join([Root, .. names]);

    private static string FindRoot()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Join(folder, "Matroids.slnx")))
            folder = Directory.GetParent(folder)!.FullName;
        return folder;
    }
}
