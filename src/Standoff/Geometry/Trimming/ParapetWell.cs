namespace Standoff.Geometry.Trimming;

/// <summary>
/// The space inside a parapet. A string that both enters and leaves it would be no longer if it stayed level with the
/// top, so unless it ends there or must duck under something, the well may as well be solid.
/// </summary>
internal sealed class ParapetWell
{
    private readonly Prism prism;
    private readonly Interval heights;
    private readonly bool isShortcut;

    public ParapetWell(Prism prism, List<Prism> neighbours)
    {
        this.prism = prism;
        heights = new(prism.LowestTop, prism.HighestTop + prism.Parapet + 2 * Obstacle.EdgeOffset);
        Faces = WallFace.Inner(prism);

        // Under a sloping top, the way round another block may be shorter than it is on the slope.
        var isSloped = prism.Top.Gradient != default;
        isShortcut = neighbours.Exists(other => isSloped || Overhangs(other));
    }

    /// <summary>In the order of the footprint's sides; none if there is no parapet.</summary>
    public WallFace[] Faces { get; }

    /// <summary>The prism with its roof raised to the top of its parapet.</summary>
    public Prism Filled => prism with { Top = prism.Top.Raised(prism.Parapet), Parapet = 0 };

    public bool CanBeFilled(Patch[] openings) => prism.Parapet > 0 && !isShortcut && !openings.Any(MayHold);

    private bool Overhangs(Prism other) => other.Base > heights.From + Obstacle.Skin && other.Base <= heights.To;

    private bool MayHold(Patch patch)
    {
        if (patch.Heights.Intersect(heights).Length < 0)
        {
            return false;
        }

        var centre = patch.Centre.Plan;
        return prism.Footprint.Contains(centre) || prism.Footprint.NearestSide(centre).Distance <= patch.Reach;
    }
}
