using System.Text.RegularExpressions;
using Standoff.Formats;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

public class DamagedIfcTests
{
    /// <summary>A reference to an entity, a number, or the sign for no value.</summary>
    private static readonly Regex Value = new(@"#\d+(?!\d*=)|(?<=[(,])-?[\d.]+|\$");

    /// <summary>Text that means something to the reader, with which to damage a file.</summary>
    private static readonly string[] Fragments =
    [
        "(",
        ")",
        ",",
        "'",
        "$",
        "*",
        "#",
        "#1",
        ";",
        "/*",
        "-",
        "0.",
        "1E308",
        "-1E9",
        "1E-300",
        ".T.",
        @"\X2\D8",
        "()",
        "((1,2))",
        "IFCPLANE",
        "\0",
        "é",
    ];

    [Theory]
    [InlineData("END-ISO-10303-21;", "", "cut short")]
    [InlineData("'IFC4'", "'AP214'", "export IFC2x3 or IFC4")]
    [InlineData("#3=", "#2=", "f:8:1: #2 is defined twice")]
    [InlineData(".LENGTHUNIT.", ".AREAUNIT.", "unit of length")]
    public void A_bad_file_is_refused(string before, string after, string cause)
    {
        var text = IfcText.House().ToString().Replace(before, after);

        var refusal = Refusal(text);

        Assert.Contains(cause, refusal);
    }

    [Fact]
    public void A_file_that_is_only_its_first_line_is_refused_in_words()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("m.ifc", "ISO-10303-21;");

        var run = Run.Of("import", path, "-o", scratch.Path("p.yaml"));

        Assert.Equal(2, run.Code);
        Assert.Contains("m.ifc", run.Errors);
    }

    [Fact]
    public void Items_that_refer_to_themselves_are_skipped()
    {
        var model = IfcText.House();
        var solid = model.Add($"IFCCSGSOLID(#9001)");
        model.Element("IFCSLAB", solid);
        var unionOfItself = $"#9001=IFCBOOLEANRESULT(.UNION.,{solid},{solid});";
        var text = model.ToString().Replace("DATA;", $"DATA;{unionOfItself}");

        var import = ImportOf(text);

        Assert.Single(import.Skipped);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_damaged_model_is_imported_or_refused_and_never_crashes(int seed)
    {
        var random = new Random(seed);
        var whole = HouseWithFanAndClippedRoof().ToString();
        var values = Value.Matches(whole);
        var imported = 0;

        for (var trial = 0; trial < 300; trial++)
        {
            var value = values[random.Next(values.Count)];
            var hitsValue = trial % 2 == 0;
            var text = hitsValue ? Damage(whole, value.Index, value.Length, random) : DamageAnywhere(whole, random);

            var error = Record.Exception(() => ImportOf(text));

            Assert.True(error is null or InputException, $"trial {trial}: {error}");
            if (error is null)
            {
                imported++;
            }
        }

        Assert.InRange(imported, 200, 299);
    }

    private static IfcText HouseWithFanAndClippedRoof()
    {
        var model = IfcText.House(metresPerUnit: 0.001);

        var circle = model.Add($"IFCCIRCLEPROFILEDEF(.AREA.,$,$,300.)");
        var fan = model.Element("IFCFAN", model.Extruded(circle, 5, 5, 6, 7), "Toilet");
        model.SetProperties(fan, model.Property("Flow", "IFCVOLUMETRICFLOWRATEMEASURE(0.5)"));

        var boundary = model.Add($"IFCPOLYLINE(({model.Point(0, 0)},{model.Point(9, 0)},{model.Point(9, 9)}))");
        var unclipped = model.Box(0, 0, 6, 9, 9, 9);
        var plane = model.SlopingPlane(z: 8);
        var halfSpace = model.Add($"IFCPOLYGONALBOUNDEDHALFSPACE({plane},.F.,{model.Axes()},{boundary})");
        var clipped = model.Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{unclipped},{halfSpace})");
        model.Element("IFCSLAB", clipped);
        return model;
    }

    private static string DamageAnywhere(string text, Random random)
    {
        var start = random.Next(text.Length - 4);
        var length = random.Next(4);
        return Damage(text, start, length, random);
    }

    /// <summary>Replaces a part of the text with a fragment or, one time in three, with a random reference.</summary>
    private static string Damage(string text, int start, int length, Random random)
    {
        var isReference = random.Next(3) == 0;
        var replacement = isReference ? $"#{random.Next(1, 90)}" : Fragments[random.Next(Fragments.Length)];
        return text.Remove(start, length).Insert(start, replacement);
    }
}
