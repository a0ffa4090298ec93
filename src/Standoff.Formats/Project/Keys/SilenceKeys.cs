using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys that set one piece of design advice aside.</summary>
internal static class SilenceKeys
{
    public static readonly Section<Silence> Section = new("silence")
    {
        NewItem = () => new(Advice: default, Item: null, Reason: ""),
        Identity = silence => $"{silence.Advice}\n{silence.Item}",
        Keys =
        [
            new Key<Silence, AdviceKind>("advice", Kinds.Choice<AdviceKind>())
            {
                Description = "The code that the design review prints.",
                Get = silence => silence.Advice,
                Set = (silence, advice) => silence with { Advice = advice },
                Required = "give the code that the design review prints",
            },
            new Key<Silence, string>("item", Kinds.Text)
            {
                Description = "An exhaust or intake; all of them if left out.",
                Get = silence => silence.Item,
                Set = (silence, id) => silence with { Item = id },
            },
            new Key<Silence, string>("reason", Kinds.StrictText)
            {
                Description = "Why the advice is set aside.",
                Get = silence => silence.Reason,
                Set = (silence, reason) => silence with { Reason = reason },
                IsRequiredBySiteRules = true,
            },
        ],
    };
}
