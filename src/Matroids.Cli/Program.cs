using System.Text;
using Matroids.Cli.Commands;
using Matroids.Cli.Terminal;

HugePages.Request();
using var output = Console.OpenStandardOutput();
using var errors = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
return App.Run(args, new Streams(new Lazy<TextReader>(() => Console.In), output, errors, IsProcess: true));
