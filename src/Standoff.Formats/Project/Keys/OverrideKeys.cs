using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys of an override: the engineer's own findings for one pair.</summary>
internal static class OverrideKeys
{
    public static readonly Section<PairOverride> Section = new("override")
    {
        NewItem = () =>
            new()
            {
                Exhaust = "",
                Intake = "",
                Reason = "",
            },
        Identity = pair => $"{pair.Exhaust}\n{pair.Intake}",
        ReadFirst = "exhaust intake reason",
        Keys =
        [
            new Key<PairOverride, string>("exhaust", Kinds.Name)
            {
                Description = "The id of an exhaust or area.",
                Get = pair => pair.Exhaust,
                Set = (pair, id) => pair with { Exhaust = id },
                Required = "give the id of an exhaust or area",
            },
            new Key<PairOverride, string>("intake", Kinds.Name)
            {
                Description = "The id of an intake.",
                Get = pair => pair.Intake,
                Set = (pair, id) => pair with { Intake = id },
                Required = "give the id of an intake",
            },
            new Key<PairOverride, bool>("exclude", Kinds.Flag)
            {
                Description = "Leave the pair out of the check.",
                Get = pair => pair.IsExcluded,
                Set = (pair, isExcluded) => pair with { IsExcluded = isExcluded },
            },
            new Key<PairOverride, LineOfSight>("line_of_sight", Kinds.Choice<LineOfSight>())
            {
                Description = "In place of the model's.",
                Get = pair => pair.LineOfSight,
                Set = (pair, sight) => pair with { LineOfSight = sight },
            },
            new Key<PairOverride, bool>("hidden", Kinds.Flag)
            {
                Description = "Give or refuse the hidden credit.",
                Get = pair => pair.IsHidden,
                Set = (pair, isHidden) => pair with { IsHidden = isHidden },
            },
            new Key<PairOverride, bool>("pointed_away", Kinds.Flag)
            {
                Description = "Give or refuse the pointed-away credit.",
                Get = pair => pair.IsPointedAway,
                Set = (pair, isPointedAway) => pair with { IsPointedAway = isPointedAway },
            },
            new Key<PairOverride, Length>("stack_height", Kinds.Position)
            {
                Description = "The outlet's height above the intake's top, or above what hides it.",
                Get = pair => pair.StackHeight,
                Set = (pair, height) => pair with { StackHeight = height },
            },
            new Key<PairOverride, Length>("string", Kinds.Position)
            {
                Description = "A stretched string measured by hand.",
                Get = pair => pair.StringLength,
                Set = (pair, length) => pair with { StringLength = length },
            },
            new Key<PairOverride, string>("accept", Kinds.Text)
            {
                Description = "The key of a review that you accept, as 'standoff accept' writes it.",
                Get = pair => pair.Accepts,
                Set = (pair, key) => pair with { Accepts = key },
            },
            new Key<PairOverride, string>("reason", Kinds.Text)
            {
                Description = "Why; it is printed with the result.",
                Get = pair => pair.Reason,
                Set = (pair, reason) => pair with { Reason = reason },
                IsRequiredBySiteRules = true,
            },
        ],
    };
}
