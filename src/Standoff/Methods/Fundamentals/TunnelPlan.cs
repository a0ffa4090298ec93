using Standoff.Quantities;

namespace Standoff.Methods.Fundamentals;

/// <summary>
/// A planned wind-tunnel test, checked against the chapter's Design of Tests. SI units; building sizes are full scale.
/// </summary>
internal sealed record TunnelPlan(
    double Scale,
    double Height,
    double Width,
    double TunnelWidth,
    double TunnelHeight,
    double TunnelWind
)
{
    /// <summary>The kinematic viscosity of air, in m²/s.</summary>
    private const double Viscosity = 1.5e-5;

    private const double AtmosphereDepth = 400;

    // The chapter's criteria.
    private const double MostBlockage = 0.1;
    private const double LeastReynolds = 15_000;
    private const double LeastBoundaryLayerShare = 0.7;

    private static readonly Citation DesignOfTests = Publication.Fundamentals.At("Design of Tests");

    /// <summary>The depth of the tunnel's boundary layer.</summary>
    public double? BoundaryLayer { get; init; }

    /// <summary>The full-scale exit velocity and wind to be modelled.</summary>
    public (double Exit, double Wind)? Jet { get; init; }

    private double ModelHeight => Height / Scale;

    private double ModelWidth => Width / Scale;

    public Calculation Calculate()
    {
        var work = new Calculation("Wind-tunnel plan");
        CheckModelSize(work);
        CheckBlockage(work);
        CheckReynoldsNumber(work);
        if (BoundaryLayer is { } depth)
        {
            CheckBoundaryLayer(depth, work);
        }

        if (Jet is { } jet)
        {
            ExplainJet(jet.Exit, jet.Wind, work);
        }

        work.NoteIf(work.Notes.Count == 0, "criteria-met", $"The plan meets the chapter's criteria that were checked.");
        return work;
    }

    private void CheckModelSize(Calculation work)
    {
        work.AddWorked(
            "Hm",
            "Model height",
            "H / scale",
            $"{Height} / {Scale}",
            new(ModelHeight, Dimension.Size),
            DesignOfTests,
            key: "model_height_m"
        );
        work.AddWorked(
            "Wm",
            "Model width",
            "W / scale",
            $"{Width} / {Scale}",
            new(ModelWidth, Dimension.Size),
            DesignOfTests,
            key: "model_width_m"
        );
        var isTooLarge = ModelHeight >= TunnelHeight || ModelWidth >= TunnelWidth;
        work.NoteIf(isTooLarge, "model-too-large", $"The model does not fit in the test section.");
    }

    private void CheckBlockage(Calculation work)
    {
        var blockage = ModelHeight * ModelWidth / (TunnelHeight * TunnelWidth);
        work.AddWorked(
            "b",
            "Blockage",
            "Hm·Wm / test section area",
            $"{ModelHeight} × {ModelWidth} / ({TunnelHeight} × {TunnelWidth})",
            new(blockage, Dimension.Fraction),
            DesignOfTests,
            key: "blockage"
        );
        work.NoteIf(
            blockage >= MostBlockage,
            "blockage",
            $"Blockage must be under 10%: use a smaller model or a larger tunnel."
        );
    }

    private void CheckReynoldsNumber(Calculation work)
    {
        var smaller = Math.Min(ModelHeight, ModelWidth);
        var reynolds = TunnelWind * smaller / Viscosity;
        work.AddWorked(
            "Re",
            "Building Reynolds number",
            "Uo·L / ν, with L the smaller of Hm and Wm",
            $"{TunnelWind} × {smaller} / {Viscosity}",
            new(reynolds),
            DesignOfTests,
            key: "reynolds_number"
        );

        var leastWind = new Speed(LeastReynolds * Viscosity / smaller);
        work.NoteIf(
            reynolds <= LeastReynolds,
            "reynolds-number",
            $"The Reynolds number must exceed 15,000, which needs a tunnel wind above {leastWind} or a larger model."
        );
    }

    private void CheckBoundaryLayer(double depth, Calculation work)
    {
        var share = depth * Scale / AtmosphereDepth;
        work.AddWorked(
            "δ",
            "Boundary layer, against full scale",
            "δm·scale / 400 m",
            $"{depth} × {Scale} / 400",
            new(share, Dimension.Fraction),
            DesignOfTests,
            key: "boundary_layer_ratio"
        );
        work.NoteIf(
            share < LeastBoundaryLayerShare,
            "boundary-layer",
            $"The boundary layer is more than 30% too shallow for this scale, which matters for a tall building."
        );
    }

    private void ExplainJet(double exitVelocity, double wind, Calculation work)
    {
        var ratio = exitVelocity / wind;
        work.AddWorked(
            "R",
            "Velocity ratio",
            "Ve / UH",
            $"{exitVelocity} / {wind}",
            new(ratio),
            Publication.Fundamentals.At("Similarity Criteria"),
            key: "velocity_ratio"
        );
        work.AddWorked(
            "Vm",
            "Model exit velocity",
            "R·Uo",
            $"{ratio} × {TunnelWind}",
            new(ratio * TunnelWind, Dimension.Speed),
            DesignOfTests,
            key: "model_exit_velocity_m_s"
        );
        work.AddWorked(
            "U_Fr",
            "Tunnel wind for a buoyant plume",
            "UH / √scale, for equal Froude numbers",
            $"{wind} / √{Scale}",
            new(wind / Math.Sqrt(Scale), Dimension.Speed),
            DesignOfTests,
            key: "froude_wind_m_s"
        );
    }
}
