using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Checks.Credits;

/// <summary>Why a credit that the paper's equations give may not be real, and how to calculate without it.</summary>
/// <param name="Code">The code of its note. Doubts with one code have one cause, and are withdrawn together.</param>
/// <param name="Credit">It completes "The result rests on credit for".</param>
/// <param name="NextStep">What would settle it.</param>
/// <param name="Withdraw">The same case without the credit.</param>
internal sealed record Doubt(
    string Code,
    Sentence Credit,
    Sentence NextStep,
    Func<SeparationCase, SeparationCase> Withdraw
);
