using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Standoff.Checks;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Methods;
using Standoff.Sites;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

public class ScheduleTests
{
    private const double Cfm = 0.3048 * 0.3048 * 0.3048 / 60;

    [Theory]
    [InlineData("Mark,CFM,Size (in)\nEF-1,\"2,985\",18X24")]
    [InlineData(
        "EXHAUST FAN SCHEDULE,,\n,,\nTAG,AIRFLOW (CFM),SIZE\nEF-1,2985,\"18\"\" x 24\"\"\"\n,,\nNOTES:,,\n1. Provide a curb, and a damper,\nEF-9 is by others."
    )]
    [InlineData(
        "Mark,Fan,,,Motor,\n,Airflow,Outlet size,RPM,Size,RPM\n,cfm,in,,hp,\nEF-1,2985,18 x 24,900,2,1750\nGrand total: 1,2985"
    )]
    [InlineData(
        "\"Mechanical Equipment Schedule\"\t\"\"\t\"\"\n\"Mark\"\t\"Air Flow\"\t\"Size\"\n\"\"\t\"\"\t\"\"\n\"EF-1\"\t\"2,985 CFM\"\t\"18\"\"x24\"\"\""
    )]
    [InlineData("\"Unit\nNo.\",\"Airflow\n(CFM)\",Width (in),Height (in),Remarks\nEF-1,2985,18,24,\"two\nlines\"")]
    [InlineData("tag;min airflow [cfm];max airflow [cfm];size [mm]\nEF-1;1000;2985;457,2x609,6")]
    [InlineData(",Airflow,,\nTag,Min CFM,Max CFM,Size\nEF-1,1000,2985,1'-6\" x 2'-0\"")]
    public void Each_layout_gives_the_same_fan_in_any_encoding(string text)
    {
        foreach (
            var bytes in new[]
            {
                Encoding.UTF8.GetBytes(text),
                [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
            }
        )
        {
            var fan = Of(bytes).Document.Site.Exhausts.Single();
            Assert.Equal(
                ("EF-1", 2985, 0.4572, 0.6096),
                (
                    fan.Id,
                    Math.Round(fan.Flow.Value.CubicMetresPerSecond / Cfm, 3),
                    Math.Round(fan.Size.Value.Width.Metres, 6),
                    Math.Round(fan.Size.Value.Height.Metres, 6)
                )
            );
            Assert.Equal(OpeningKeys.Source | OpeningKeys.Outlet | OpeningKeys.At, fan.Missing);
        }
    }

    [Fact]
    public void Drawing_notation_is_read_from_windows_1252()
    {
        var fan = Of(
            Encoding.Latin1.GetBytes(
                "Mark\tService\tCFM\tSize\tX\tY\tStack height\nBüro-1\tclass3\t500\t12\"Ø\t10'-6\"\t20'\t3 1/2\""
            )
        )
            .Document.Site.Exhausts.Single();
        Assert.Equal(("Büro-1", SourceKind.Class3, OpeningKeys.None), (fan.Id, fan.Source, fan.Guessed));
        Assert.Equal(
            [0.3048, 3.2004, 6.096, 0.0889],
            new[] { fan.EffectiveDiameter, fan.At.Plan.X, fan.At.Plan.Y, fan.At.Height.Metres }.Select(value =>
                Math.Round(value, 5)
            )
        );
    }

    [Fact]
    public void Semicolons_go_with_decimal_commas()
    {
        var fan = SiteOf(
            "Tag;Flow (m³/s);Diameter (m);X (m);Y (m);Z (m);Air class;Outlet\nA;1,250;0,4;1,5;2;12,25;2;capped"
        )
            .Exhausts.Single();
        Assert.Equal(
            (1.25, 0.4, Placement.At(1.5, 2, 12.25), SourceKind.Class2, OpeningKeys.None),
            (fan.Flow.Value.CubicMetresPerSecond, fan.EffectiveDiameter, fan.At, fan.Source, fan.Missing | fan.Guessed)
        );
    }

    [Fact]
    public void Beside_decimal_commas_a_point_separates_thousands()
    {
        var fan = SiteOf("Tag;m3/h;X (m);Y (m);Z (m)\nA;1.800;1.250;2,5;3").Exhausts.Single();
        Assert.Equal((0.5, 1250), (fan.Flow.Value.CubicMetresPerSecond, fan.At.Plan.X));
    }

    [Fact]
    public void A_table_with_no_header_is_mapped_by_hand()
    {
        const string Text = "EF-1,Roof,500,12\nEF-2,Roof,600,14";
        Assert.Contains("--column id=A", Refusal(Text));
        var site = SiteOf(
            Text,
            new()
            {
                Columns = new Dictionary<string, string>
                {
                    ["id"] = "A",
                    ["flow"] = "3 (cfm)",
                    ["diameter"] = "D (in)",
                },
            }
        );
        Assert.Equal([500, 600], site.Exhausts.Select(fan => Math.Round(fan.Flow.Value.CubicMetresPerSecond / Cfm)));
        Assert.Equal(
            0.5,
            SiteOf(
                "Anlage,Menge\nEF-1,1800",
                new()
                {
                    Columns = new Dictionary<string, string> { ["id"] = "Anlage", ["flow"] = "Menge (m3/h)" },
                }
            )
                .Exhausts[0]
                .Flow.Value.CubicMetresPerSecond,
            1e-9
        );
        Assert.Contains(
            "no column 'Qty'",
            Refusal("Tag,CFM\nEF-1,5", new() { Columns = new Dictionary<string, string> { ["flow"] = "Qty" } })
        );
    }

    [Fact]
    public void A_workbook_with_spanning_cells_and_two_tables_is_read()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("M-601");
        sheet
            .Cell("A1")
            .InsertData(
                new object[][]
                {
                    ["Exhaust fans"],
                    ["Mark", "Airflow (m³/h)", "", "Service"],
                    ["", "Min", "Max"],
                    ["F-1", 100.125, 1800, "Kitchen hood"],
                    [""],
                    ["Louvers"],
                    ["Tag", "Size (mm)", "Service"],
                    ["L-1", "900x600", "Outside air"],
                }
            );
        Array.ForEach(["A1:D1", "A2:A3", "B2:C2", "D2:D3"], range => sheet.Range(range).Merge());
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        var site = Of(stream.ToArray()).Document.Site;
        var fan = site.Exhausts.Single();
        Assert.Equal(
            (0.5, 100.125),
            (fan.Flow.Value.CubicMetresPerSecond, Math.Round(3600 * fan.MinimumFlow.Value.CubicMetresPerSecond, 3))
        );
        Assert.Equal(
            (SourceKind.KitchenGrease, OpeningKeys.Source, "L-1"),
            (fan.Source, fan.Guessed, site.Intakes.Single().Id)
        );
    }

    [Theory]
    [InlineData("Tag,Airflow\nEF-1,500", "flow has no unit")]
    [InlineData("Tag,CFM\nEF-1,see note 3", "EF-1 (row 2)")]
    [InlineData("Tag,CFM\nEF-1,1500/3000", "is not a flow")]
    [InlineData("Tag,CFM\nEF-1,0", "EF-1: flow")]
    [InlineData("Tag,Flow (m3/s)\nEF-1,\"1,250\"", "could mean")]
    public void A_flow_that_cannot_be_read_is_missing_and_reported(string text, string cause)
    {
        var import = Of(text);
        Assert.True(import.Document.Site.Exhausts.Single().Missing.HasFlag(OpeningKeys.Flow));
        Assert.Contains(import.Notes, note => note.Text().Contains(cause, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("source: missing", Verdict.Review, 50)]
    [InlineData("flow: missing", Verdict.Review, 50)]
    [InlineData("outlet: missing", Verdict.Review, 50)]
    [InlineData("diameter: missing", Verdict.Review, 50)]
    [InlineData("height: missing", Verdict.Review, 50)]
    [InlineData("at: missing", Verdict.Review, 50)]
    [InlineData("source: toilet, guessed: [source]", Verdict.Review, 50)]
    [InlineData("source: toilet, guessed: [source]", Verdict.Fail, 6)]
    public void A_missing_or_guessed_value_never_passes_and_is_listed(string entry, Verdict verdict, int x)
    {
        using var scratch = new Scratch();
        var fan = string.Join(
            ", ",
            "source: toilet|outlet: capped|flow: 142 L/s|diameter: 150 mm|at: [5, 5]|height: 1"
                .Split('|')
                .Select(part => part[..2] == entry[..2] ? entry : part)
        );
        var path = scratch.Write("p.yaml", Projects.Text(Projects.Roof, fan, $"at: [{x}, 5], height: 1"));
        var run = Run.Of("check", path, "--json");
        Assert.Equal(
            (1, verdict.Keyword(), "E"),
            (run.Code, (string)run.Json["pairs"][0]["verdict"], (string)run.Json["needed"][0]["item"])
        );
        Assert.Contains("Still needed", Run.Of("check", path).Output);
        Assert.Equal(1, Run.Of("check", path, "--explain", "E", "I").Code);
        Assert.Equal(1, Run.Of("fix", path, "--apply", "-o", path).Code);
        Assert.All(["pdf", "xlsx", "svg"], ending =>
            Assert.Equal(0, Run.Of("report", path, "-o", scratch.Path($"r.{ending}")).Code)
        );
    }

    [Theory]
    [InlineData("Service,Class", "Kitchen grease hood,1", "source: kitchen-grease", "source")]
    [InlineData("Class", "2", "source: class2", "source")]
    [InlineData("Service,Air class", "Fume hood,Class 2", "source: laboratory", "source")]
    [InlineData("Low speed CFM,High speed CFM", "300,3000", "flow: 3000 cfm, min_flow: 300 cfm", null)]
    [InlineData("CFM per fan,Total CFM", "300,900", "flow: 900 cfm", "flow")]
    [InlineData("Duct dia (in),Outlet dia (in)", "12,30", "diameter: 30 in", null)]
    [InlineData("X (ft),Y (ft),Elevation from Level", "1,2,8", "height: missing", null)]
    [InlineData("X (ft),Y (ft),Elevation", "1,2,8", "at: [1, 2, 8]", "at")]
    [InlineData("X (ft),Y (ft),Z,Qty", "1,2,8,6", "at: [1, 2, 8]", "at")]
    [InlineData("CFM,Max temp rating (F)", "300,400", "diameter: missing}", null)]
    [InlineData("CFM,Service", "300,Lab chemical supply room", "source: laboratory", "source")]
    [InlineData("CFM,Service", "300,AHU-1 EA", "source: missing", null)]
    [InlineData("CFM,Service,Remarks", "300,AHU-1,Exhaust", "source: missing", null)]
    [InlineData("CFM,Service", "300,Supply", "{id: F-1, at: missing", "role")]
    public void A_doubtful_column_is_read_on_the_safe_side_or_marked(
        string headings,
        string cells,
        string expected,
        string guessed
    )
    {
        var document = Of($"Tag,{headings}\nF-1,{cells}", new() { Units = Standoff.Quantities.UnitSystem.IP }).Document;
        Assert.Contains(expected, document.Text);
        Assert.Equal(guessed, document.Site.Openings.Single().Guessed.Names().SingleOrDefault());
    }

    [Fact]
    public void A_packaged_unit_gives_its_intake_and_its_exhaust()
    {
        var site = SiteOf("Tag,Supply CFM,Min OA CFM,Exhaust CFM\nRTU-1,5000,900,3200\nRTU-2,5000,900,");
        Assert.Equal(["RTU-1 exhaust", "RTU-1", "RTU-2"], site.Openings.Select(opening => opening.Id));
        Assert.Equal(3200, site.Exhausts[0].Flow.Value.CubicMetresPerSecond / Cfm, 1e-6);
    }

    [Fact]
    public void A_revised_schedule_leaves_no_stale_value_or_role()
    {
        var first = Of("Tag,Service,CFM\nEF-1,Toilet,300\nL-1,Outside air,").Document;
        var site = Of("Tag,Service,CFM\nEF-1,Lab fume hood,TBD\nL-1,Exhaust,3000", null, first).Document.Site;
        Assert.Equal(
            (SourceKind.Laboratory, OpeningKeys.Source, true),
            (site.Exhausts[0].Source, site.Exhausts[0].Guessed, site.Exhausts[0].Missing.HasFlag(OpeningKeys.Flow))
        );
        Assert.Equal(OpeningKeys.Role, site.Intakes.Single().Guessed);
        Assert.Empty(Of("Tag,Role,Source,Exported\nL-1,exhaust,class4,at/0", null, first).Document.Site.Intakes);
    }

    [Fact]
    public void Importing_again_takes_the_files_changes_and_keeps_the_users()
    {
        const string Header = "Tag,Service,CFM,Dia (in)\n";
        var first = Of(
            Header + "EF-1,Toilet exhaust,300,6\nEF-2,Kitchen hood,900,12\nEF-3,Toilet exhaust,100,4"
        ).Document;
        var edited = first.WithText(
            string.Join(
                    '\n',
                    first.Text.Split('\n').Where(line => !line.Contains("{id: EF-3", StringComparison.Ordinal))
                )
                .Replace(
                    "at: missing, flow: 300 cfm, diameter: 6 in, guessed: [source]}",
                    "at: [1, 2, 3], flow: 300 cfm, diameter: 7 in}  # measured"
                )
                .Replace("kitchen-grease", "class2")
        );
        const string Revised =
            Header + "EF-1,Toilet exhaust,450,8\nEF-2,Kitchen hood,900,12\nEF-3,Toilet exhaust,100,4\nEF-4,Lab,50,4";
        var second = Of(Revised, null, edited);
        Assert.Contains(
            "{id: EF-1, source: toilet, outlet: missing, at: [1, 2, 3], flow: 450 cfm, diameter: 7 in}  # measured",
            second.Document.Text
        );
        Assert.Equal(
            [("EF-1", SourceKind.Toilet), ("EF-2", SourceKind.Class2), ("EF-4", SourceKind.Laboratory)],
            second.Document.Site.Exhausts.Select(fan => (fan.Id, fan.Source))
        );
        Assert.Contains("EF-1 diameter 7 in (file: 8 in)", second.Notes.Single(note => note.Code == "kept").Text());
        Assert.Equal(second.Document.Text, Of(Revised, null, second.Document).Document.Text);
        Assert.Contains("diameter: 8 in", Of(Revised, new() { Overwrite = true }, second.Document).Document.Text);
    }

    [Fact]
    public void An_override_does_not_pass_a_pair_that_an_import_has_moved()
    {
        const string Table =
            "Tag,Role,Source,Outlet,L/s,Dia (mm),X (m),Y (m),Z (m)\nE,exhaust,class3,capped,300,300,0,0,5\nI,intake,,,,,30,0,5";
        var first = Of(Table).Document;
        var surveyed = first.WithText(
            first.Text + "\noverrides: [{exhaust: E, intake: I, string: 31, reason: Surveyed}]\n"
        );
        Assert.Equal(Verdict.Pass, Assessment.Of(Of(Table, null, surveyed).Document.Site).Verdict);
        var moved = Of(Table.Replace(",30,0,5", ",3,0,5"), null, surveyed).Document.Site;
        Assert.Equal((Verdict.Review, 1), (Assessment.Of(moved).Verdict, moved.Overrides.Count));
    }

    [Fact]
    public void A_hand_written_project_has_only_its_gaps_filled()
    {
        var project = ProjectDocument
            .Empty(default)
            .WithText(
                Projects.Text(
                    Projects.Roof,
                    "source: class3, outlet: capped, at: [5, 5], height: missing, flow: missing, diameter: 0.2 m",
                    "at: [9, 5], height: 1"
                )
            );
        var fan = Of("Tag,Service,L/s,Diameter (mm),Stack height (m)\ne,Toilet exhaust,100,300,2", null, project)
            .Document.Site.Exhausts.Single();
        Assert.Equal(
            (SourceKind.Class3, Placement.Above(5, 5, 2), 0.1, 0.2, OpeningKeys.None),
            (fan.Source, fan.At, fan.Flow.Value.CubicMetresPerSecond, fan.EffectiveDiameter, fan.Missing | fan.Guessed)
        );
    }

    [Theory]
    [InlineData("tests/Standoff.Tests/Formats/every-key.yaml", "xlsx")]
    [InlineData("tests/Standoff.Tests/Formats/every-key.yaml", "csv")]
    [InlineData("examples/restaurant.yaml", "xlsx")]
    [InlineData("examples/campus.yaml", "tsv")]
    public void A_project_goes_out_and_back_unchanged(string project, string ending)
    {
        using var scratch = new Scratch();
        var text = File.ReadAllText(Repository.File(project))
            .Replace("id: B-1", "id: \"=1+1\"")
            .Replace("id: G-1", "id: \"'007\"");
        string path = scratch.Write("p.yaml", text),
            table = scratch.Path($"t.{ending}");
        Assert.Equal((0, ""), (Run.Of("export", path, "-o", table).Code, Run.Of("import", table, "-o", path).Errors));
        Assert.Equal(
            (text, ""),
            (
                File.ReadAllText(path),
                Run.Of(
                    "import",
                    table,
                    "-o",
                    scratch.Path("new.yaml"),
                    "--units",
                    ProjectFile.Load(path).Units.Keyword()
                ).Errors
            )
        );
        var values = new SiteValues(ProjectFile.Load(path).Units);
        Assert.Equal(
            ProjectFile.Load(path).Openings.Select(opening => values.Of(opening).Written()),
            ProjectFile.Load(scratch.Path("new.yaml")).Openings.Select(opening => values.Of(opening).Written())
        );
    }

    [Fact]
    public void Edits_in_a_spreadsheet_and_in_the_project_both_survive()
    {
        using var scratch = new Scratch();
        var text = File.ReadAllText(Repository.File("examples/clinic.yaml"));
        Run.Of("export", scratch.Write("p.yaml", text), "-o", scratch.Path("t.csv"));
        scratch.Write("t.csv", File.ReadAllText(scratch.Path("t.csv")).Replace("1270 cfm", "1300 cfm"));
        Tool.Run(
            "/usr/bin/soffice",
            $"-env:UserInstallation=file://{scratch.Path("profile")}",
            "--headless",
            "--infilter=CSV:44,34,76",
            "--convert-to",
            "xlsx",
            "--outdir",
            scratch.Path(""),
            scratch.Path("t.csv")
        );
        Assert.Equal(
            "",
            Run.Of(
                "import",
                scratch.Path("t.xlsx"),
                "-o",
                scratch.Write("p.yaml", text.Replace("nox_ppm: 30", "nox_ppm: 20"))
            ).Errors
        );
        Assert.Equal(
            System
                .Text.RegularExpressions.Regex.Replace(text, "1,?270 cfm", "1300 cfm")
                .Replace("nox_ppm: 30", "nox_ppm: 20"),
            File.ReadAllText(scratch.Path("p.yaml"))
        );
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        using (var entry = archive.CreateEntry("[Content_Types].xml", CompressionLevel.Fastest).Open())
        {
            entry.Write(new byte[61 << 20]);
        }

        Assert.Contains("limit of 60 MB", Assert.Throws<InputException>(() => Of(bytes.ToArray())).Message);
    }

    [Fact]
    public void Nothing_is_written_if_any_file_is_bad()
    {
        using var scratch = new Scratch();
        var run = Run.Of(
            "import",
            scratch.Write("a.csv", "Tag,CFM\nEF-1,5"),
            scratch.Write("b.csv", "nothing here"),
            scratch.Path("c.ifc"),
            "-o",
            scratch.Path("p.yaml")
        );
        Assert.Equal(
            (2, 2, false),
            (run.Code, run.Errors.Trim().Split('\n').Length, File.Exists(scratch.Path("p.yaml")))
        );
    }
}
