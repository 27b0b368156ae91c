namespace Beast.Perf;

/// <summary>One program of a given size, in Beast, C and C#. All versions print the same number.</summary>
internal sealed class SyntheticProgram
{
    private const int UnitLines = 50;
    private const int UnitsPerModule = 10;

    private readonly Unit[][] _groups;

    public SyntheticProgram(int lines)
    {
        var random = new Random(1);
        _groups =
        [
            .. Enumerable
                .Range(0, Math.Max(lines / UnitLines, 1))
                .Select(n => new Unit(n, random.Next(3, 10), random.Next(11, 100), random.Next(1, 41)))
                .Chunk(UnitsPerModule),
        ];
    }

    /// <summary>The Beast program as one module.</summary>
    public string Beast => "module main;\n\n" + string.Concat(BeastParts) + BeastMain;

    public string C => "#include <stdio.h>\n\n" + string.Concat(Parts(unit => unit.InC(), "static int {0}(int seed)", "int x = seed"))
        + Chain("int main(void)", "int x = 1", PartNames, "printf(\"%d\", x)");

    public string CSharp =>
        "static class Program {\n"
        + string.Concat(Parts(unit => unit.InCSharp(), "static int {0}(int seed)", "int x = seed"))
        + Chain("static void Main()", "int x = 1", PartNames, "System.Console.Write(x)")
        + "}\n";

    private IEnumerable<string> PartNames => _groups.Select((_, index) => $"part{index}");

    private IEnumerable<string> BeastParts => Parts(unit => unit.InBeast(), "Int {0}( Int seed )", "Int! x = seed");

    private string BeastMain => Chain("Void main()", "Int! x = 1", PartNames, "print( x )");

    /// <summary>Writes the Beast program as a project of 500-line modules that import each other.</summary>
    public void WriteModules(string folder)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllText(
            Path.Combine(folder, "main.be"),
            $"module main;\n\n{string.Concat(_groups.Select((_, index) => $"import m{index};\n"))}\n{BeastMain}");
        foreach (var (index, part) in BeastParts.Index())
            File.WriteAllText(
                Path.Combine(folder, $"m{index}.be"),
                $"module m{index};\n\n{(index > 0 ? $"import m{index - 1};\n\n" : "")}{part}");
    }

    /// <summary>The position of a digit inside a function body in the middle of any version's text.</summary>
    public static int EditPosition(string text) => text.IndexOf("100000", text.Length / 2, StringComparison.Ordinal);

    private static string Chain(string header, string declaration, IEnumerable<string> calls, string last) =>
        $"{header} {{\n\t{declaration};\n{string.Concat(calls.Select(call => $"\tx = {call}(x);\n"))}\t{last};\n}}\n\n";

    private IEnumerable<string> Parts(Func<Unit, string> write, string header, string declaration) =>
        _groups.Zip(PartNames, (units, name) =>
            string.Concat(units.Select(write))
            + Chain(header.Replace("{0}", name), declaration, units.Select(unit => $"step{unit.N}"), "return x"));

    private sealed record Dialect(string Open, string Close, string Field, string Ref, string Dot, string At, string Zero);

    private sealed record Unit(int N, int A, int B, int C)
    {
        private int Previous => Math.Max(N - 1, 0);

        public string InC() => InCFamily(new Dialect("typedef struct", $" Totals{N};", "", $"Totals{N}*", "->", "&", "{0}"));

        public string InCSharp() => InCFamily(new Dialect($"struct Totals{N}", "", "public ", $"ref Totals{N}", ".", "ref ", "default"));

        public string InBeast() => $$"""
            // Running totals, variant {{N}}.
            class Totals{{N}} {
            	Int! sum;
            	Int! count;

            	Void #ctor( Int start ) {
            		sum.#ctor( start );
            		count.#ctor();
            	}

            	Void #dtor() {
            		sum.#dtor();
            		count.#dtor();
            	}

            	Int mean() {
            		if( count == 0 )
            			return 0;
            		return sum / count;
            	}
            }

            Void record{{N}}( Totals{{N}}!? totals, Int value ) {
            	totals.sum = totals.sum + value;
            	totals.count = totals.count + 1;
            }

            Int clamp{{N}}( Int value, Int low, Int high ) {
            	if( value < low )
            		return low;
            	else if( value > high )
            		return high;
            	return value;
            }

            /* Folds a short series into one small number. */
            Int step{{N}}( Int seed ) {
            	Totals{{N}}! totals = seed;
            	Int! i = 0;
            	while( i < {{A}} && totals.sum < 100000 ) {
            		Int term = ( seed + i * {{B}} ) / 2 - {{C}};
            		if( term > {{C}} || i == 1 )
            			record{{N}}( totals, term );
            		else
            			record{{N}}( totals, {{B}} - term );
            		i = i + 1;
            	}
            	return clamp{{N}}( totals.mean() + clamp{{Previous}}( seed, 1, {{B}} ), 0, 997 );
            }


            """;

        private string InCFamily(Dialect dialect) => $$"""
            // Running totals, variant {{N}}.
            {{dialect.Open}} {
            	{{dialect.Field}}int sum;
            	{{dialect.Field}}int count;
            }{{dialect.Close}}

            static void init{{N}}({{dialect.Ref}} self, int start) {
            	self{{dialect.Dot}}sum = start;
            	self{{dialect.Dot}}count = 0;
            }

            static void drop{{N}}({{dialect.Ref}} self) {
            	self{{dialect.Dot}}sum = 0;
            }

            static int mean{{N}}({{dialect.Ref}} self) {
            	if (self{{dialect.Dot}}count == 0)
            		return 0;
            	return self{{dialect.Dot}}sum / self{{dialect.Dot}}count;
            }

            static void record{{N}}({{dialect.Ref}} totals, int value) {
            	totals{{dialect.Dot}}sum = totals{{dialect.Dot}}sum + value;
            	totals{{dialect.Dot}}count = totals{{dialect.Dot}}count + 1;
            }

            static int clamp{{N}}(int value, int low, int high) {
            	if (value < low)
            		return low;
            	else if (value > high)
            		return high;
            	return value;
            }

            /* Folds a short series into one small number. */
            static int step{{N}}(int seed) {
            	Totals{{N}} totals = {{dialect.Zero}}; init{{N}}({{dialect.At}}totals, seed);
            	int i = 0;
            	while (i < {{A}} && totals.sum < 100000) {
            		int term = (seed + i * {{B}}) / 2 - {{C}};
            		if (term > {{C}} || i == 1)
            			record{{N}}({{dialect.At}}totals, term);
            		else
            			record{{N}}({{dialect.At}}totals, {{B}} - term);
            		i = i + 1;
            	}
            	int result = clamp{{N}}(mean{{N}}({{dialect.At}}totals) + clamp{{Previous}}(seed, 1, {{B}}), 0, 997);
            	drop{{N}}({{dialect.At}}totals); return result;
            }


            """;
    }
}
