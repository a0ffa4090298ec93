using Standoff.Formats.Import;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.GbXml;

/// <summary>Takes the massing of a gbXML model, its north and, if they are wanted, its windows and doors.</summary>
internal static class GbXmlReader
{
    public static void Read(string text, string file, ImportFindings haul)
    {
        var model = new GbXmlParser(text, file);
        haul.Units ??= model.MetresPerUnit is 0.3048 or 0.0254 or 0.9144 ? UnitSystem.IP : UnitSystem.SI;
        haul.North ??= model.Azimuth is { } azimuth ? Angle.FromDegrees((360 - azimuth % 360) % 360) : null;
        var surfaces = model
            .Surfaces.Where(surface => surface.Host is null)
            .ToLookup(surface =>
                surface.Type == "shade" ? "shades, which are no part of the envelope"
                : surface.Corners.Count < 3 ? "surfaces with no PlanarGeometry"
                : null
            );
        foreach (
            var (cause, surface) in surfaces
                .Where(kind => kind.Key is not null)
                .SelectMany(kind => kind.Select(surface => (kind.Key!, surface)))
        )
        {
            haul.LeaveOut(file, cause, surface.Id);
        }

        List<Surface> solid = [.. surfaces[null]];
        var lowestWall = solid
            .Where(surface => surface.Type == "exteriorwall")
            .SelectMany(surface => surface.Corners)
            .Select(corner => corner.Z)
            .DefaultIfEmpty()
            .Min();
        var grade = haul.Grade ??= Math.Abs(lowestWall) > 10 ? lowestWall : 0;
        var envelope = new Envelope(solid, grade, file);
        foreach (var roof in envelope.Roofs.Where(roof => roof.Highest <= grade + BlockBuilder.Low))
        {
            haul.LeaveOut(
                file,
                "roofs at or below grade",
                Phrase.In(haul.Units.Value, $"at {new Length(haul.Rounded(roof.Highest - grade))}")
            );
        }

        BlockBuilder.AddTo(haul, file, envelope.Massing());
        AddOpenings(model.Surfaces.Where(IsOperable).ToList(), file, haul);
    }

    private static bool IsOperable(Surface opening) =>
        opening
            is {
                Host.Type: "exteriorwall" or "roof",
                Type: "operablewindow" or "window" or "operableskylight" or "slidingdoor" or "nonslidingdoor" or "door"
            };

    private static void AddOpenings(List<Surface> openings, string file, ImportFindings haul)
    {
        if (openings.Count > 0 && !haul.Options.Windows)
        {
            haul.Say(
                "windows",
                file,
                FormattableString.Invariant(
                    $"{openings.Count} operable windows and doors were not asked for; add --windows to make them intakes"
                )
            );
            return;
        }

        foreach (var opening in openings)
        {
            var kind =
                opening.Type.EndsWith("door", StringComparison.Ordinal) ? IntakeKind.Door
                : opening.Host!.Type == "roof" ? IntakeKind.Skylight
                : IntakeKind.Window;
            var intake = new Intake
            {
                Id = ImportFindings.Id($"{kind} {opening.Id}"),
                Kind = kind,
                At = default,
                Missing = OpeningKeys.At,
            };
            if (opening.Corners.Count >= 3 && opening.Face.Normal is { Length: > 1e-6 } normal)
            {
                var (across, rising) = normal.Unit.Perpendiculars();
                var box = Box.Around(
                    opening
                        .Corners.Select(corner => corner - opening.Corners[0])
                        .Select(corner => new Point3(corner.Dot(across), corner.Dot(rising), 0))
                );
                var centre = opening.Corners[0] + across * box.Centre.X + rising * box.Centre.Y;
                intake = intake with
                {
                    At = Placement.At(centre.X, centre.Y, centre.Z - haul.Grade!.Value),
                    Size = new(new(box.Size.X), new(box.Size.Y)),
                    Missing = OpeningKeys.None,
                };
            }

            haul.Openings.Add(
                new(intake, file, opening.Name == opening.Id ? "" : opening.Name)
                {
                    Extent = intake.HasPlace
                        ? Box.Around(opening.Corners.Select(corner => corner - Point3.Up * haul.Grade!.Value))
                            .Grown(0.3)
                        : null,
                }
            );
        }
    }
}
