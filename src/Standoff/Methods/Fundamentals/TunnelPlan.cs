using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

/// <summary>A planned wind-tunnel test, checked against the chapter's Design of Tests. SI units; building sizes are full scale.</summary>
internal sealed record TunnelPlan(
    double Scale,
    double Height,
    double Width,
    double TunnelWidth,
    double TunnelHeight,
    double TunnelWind
)
{
    private const double Viscosity = 1.5e-5;
    private const double AtmosphereDepth = 400;

    /// <summary>The depth of the tunnel's boundary layer.</summary>
    public double? BoundaryLayer { get; init; }

    /// <summary>The full-scale exit velocity and wind to be modelled.</summary>
    public (double Exit, double Wind)? Jet { get; init; }

    public Calculation Calculate()
    {
        var (work, source) = (new Calculation("Wind-tunnel plan"), Publication.Fundamentals.At("Design of Tests"));
        var height = work.Add(
            Step.Worked(
                "Hm",
                "Model height",
                "H / scale",
                $"{Height} / {Scale}",
                new(Height / Scale, Dimension.Size),
                source
            ),
            "model_height_m"
        );
        var width = work.Add(
            Step.Worked(
                "Wm",
                "Model width",
                "W / scale",
                $"{Width} / {Scale}",
                new(Width / Scale, Dimension.Size),
                source
            ),
            "model_width_m"
        );
        var blockage = work.Add(
            Step.Worked(
                "b",
                "Blockage",
                "Hm·Wm / test section area",
                $"{height} × {width} / ({TunnelHeight} × {TunnelWidth})",
                new(height * width / (TunnelHeight * TunnelWidth), Dimension.Fraction),
                source
            ),
            "blockage"
        );
        var smaller = Math.Min(height, width);
        var reynolds = work.Add(
            Step.Worked(
                "Re",
                "Building Reynolds number",
                "Uo·L / ν, with L the smaller of Hm and Wm",
                $"{TunnelWind} × {smaller} / {Viscosity}",
                new(TunnelWind * smaller / Viscosity),
                source
            ),
            "reynolds_number"
        );
        work.NoteIf(
            height >= TunnelHeight || width >= TunnelWidth,
            "model-too-large",
            $"The model does not fit in the test section."
        );
        work.NoteIf(
            blockage >= 0.1,
            "blockage",
            $"Blockage must be under 10%: use a smaller model or a larger tunnel."
        );
        work.NoteIf(
            reynolds <= 15_000,
            "reynolds-number",
            $"The Reynolds number must exceed 15,000, which needs a tunnel wind above {new Speed(15_000 * Viscosity / smaller)} or a larger model."
        );
        if (BoundaryLayer is { } depth)
        {
            var share = work.Add(
                Step.Worked(
                    "δ",
                    "Boundary layer, against full scale",
                    "δm·scale / 400 m",
                    $"{depth} × {Scale} / 400",
                    new(depth * Scale / AtmosphereDepth, Dimension.Fraction),
                    source
                ),
                "boundary_layer_ratio"
            );
            work.NoteIf(
                share < 0.7,
                "boundary-layer",
                $"The boundary layer is more than 30% too shallow for this scale, which matters for a tall building."
            );
        }

        if (Jet is var (exit, wind))
        {
            var ratio = work.Add(
                Step.Worked(
                    "R",
                    "Velocity ratio",
                    "Ve / UH",
                    $"{exit} / {wind}",
                    new(exit / wind),
                    Publication.Fundamentals.At("Similarity Criteria")
                ),
                "velocity_ratio"
            );
            work.Add(
                Step.Worked(
                    "Vm",
                    "Model exit velocity",
                    "R·Uo",
                    $"{ratio} × {TunnelWind}",
                    new(ratio * TunnelWind, Dimension.Speed),
                    source
                ),
                "model_exit_velocity_m_s"
            );
            work.Add(
                Step.Worked(
                    "U_Fr",
                    "Tunnel wind for a buoyant plume",
                    "UH / √scale, for equal Froude numbers",
                    $"{wind} / √{Scale}",
                    new(wind / Math.Sqrt(Scale), Dimension.Speed),
                    source
                ),
                "froude_wind_m_s"
            );
        }

        work.NoteIf(work.Notes.Count == 0, "criteria-met", $"The plan meets the chapter's criteria that were checked.");
        return work;
    }
}
