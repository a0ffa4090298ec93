namespace Standoff.Methods;

/// <summary>An entry of the bibliography.</summary>
public sealed record Publication(string ShortName, string Reference)
{
    internal static Publication Rp1635 { get; } =
        new(
            "Petersen and Ritter",
            "Petersen, R.L., and J. Ritter. Simplified Procedure for Calculating Exhaust/Intake Separation Distances. "
                + "ASHRAE research project RP-1635."
        );

    internal static Publication Standard621 { get; } =
        new(
            "ASHRAE 62.1-2016",
            "ANSI/ASHRAE Standard 62.1-2016. Ventilation for Acceptable Indoor Air Quality. "
                + "Read in reproductions of the 2013 and 2016 editions; later editions were not seen."
        );

    internal static Publication Rp1168 { get; } =
        new(
            "Petersen, Carter and LeCompte",
            "Petersen, R.L., J.J. Carter and J.W. LeCompte. 2004. "
                + "Exhaust Contamination of Hidden vs. Visible Air Intakes. "
                + "ASHRAE Transactions 110(1). Research project RP-1168."
        );

    internal static Publication Wilson { get; } =
        new("Wilson", "Wilson, D.J. Ventilation Intake Air Contamination by Nearby Exhausts. University of Alberta.");

    internal static Publication Fundamentals { get; } =
        new("ASHRAE Fundamentals ch. 14", "ASHRAE Handbook, Fundamentals. Chapter 14, Air Flow Around Buildings.");

    internal static Publication Handbook { get; } =
        new(
            "ASHRAE Applications 2019 ch. 46",
            "2019 ASHRAE Handbook, HVAC Applications. Chapter 46, Building Air Intake and Exhaust Design. "
                + "Read second-hand, in a public implementation."
        );

    internal static Publication Standoff { get; } =
        new(
            "Standoff",
            "Standoff's own reading, where the publications are silent or ambiguous. It is not the authors'."
        );

    internal Citation At(string place) => new(this, place);
}
