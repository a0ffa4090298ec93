namespace Standoff.Checks;

/// <summary>The outcome of a check, from best to worst.</summary>
public enum Verdict
{
    Pass,

    /// <summary>
    /// Standoff cannot vouch for it: the methods do not cover the case, or it passes only on a doubtful credit.
    /// </summary>
    Review,
    Fail,
}
