using System.Text.RegularExpressions;
using Standoff.Formats.Project;
using Standoff.Methods;

namespace Standoff.Tests.Import;

/// <summary>Exporting a project's openings as a table, and importing that table.</summary>
public class RoundTripTests
{
    [Theory]
    [InlineData("tests/Standoff.Tests/Formats/every-key.yaml", "xlsx")]
    [InlineData("tests/Standoff.Tests/Formats/every-key.yaml", "csv")]
    [InlineData("examples/restaurant.yaml", "xlsx")]
    [InlineData("examples/campus.yaml", "tsv")]
    public void A_project_goes_out_and_back_unchanged(string example, string extension)
    {
        // A spreadsheet would take one of these ids for a formula, and drop the other's apostrophe.
        var text = Repository.Text(example).Replace("id: B-1", "id: \"=1+1\"").Replace("id: G-1", "id: \"'007\"");
        using var scratch = new Scratch();
        var project = scratch.Write("p.yaml", text);
        var newProject = scratch.Path("new.yaml");
        var table = scratch.Path($"t.{extension}");
        var site = ProjectFile.Load(project);

        var export = Run.Of("export", project, "-o", table);
        var importIntoSame = Run.Of("import", table, "-o", project);
        var importIntoNew = Run.Of("import", table, "-o", newProject, "--units", site.Units.Keyword());

        Assert.Equal(0, export.Code);
        Assert.Equal("", importIntoSame.Errors);
        Assert.Equal(text, File.ReadAllText(project));
        Assert.Equal("", importIntoNew.Errors);
        var values = new SiteValues(site.Units);
        var expected = site.Openings.Select(opening => values.Of(opening).Written());
        var actual = ProjectFile.Load(newProject).Openings.Select(opening => values.Of(opening).Written());
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void Edits_in_a_spreadsheet_and_in_the_project_both_survive()
    {
        // Fields separated by commas (44) and quoted by quotation marks (34), in UTF-8 (76).
        const string CsvFilter = "--infilter=CSV:44,34,76";
        using var scratch = new Scratch();
        var original = Repository.Text("examples/clinic.yaml");
        var project = scratch.Write("p.yaml", original);
        var table = scratch.Path("t.csv");
        Run.Of("export", project, "-o", table);

        var editedTable = File.ReadAllText(table).Replace("1270 cfm", "1300 cfm");
        File.WriteAllText(table, editedTable);
        var workbook = Tool.SaveWithLibreOffice(scratch, table, CsvFilter);
        var editedProject = original.Replace("nox_ppm: 30", "nox_ppm: 20");
        File.WriteAllText(project, editedProject);

        var import = Run.Of("import", workbook, "-o", project);

        Assert.Equal("", import.Errors);
        var withBothEdits = Regex.Replace(editedProject, "1,?270 cfm", "1300 cfm");
        Assert.Equal(withBothEdits, File.ReadAllText(project));
    }
}
