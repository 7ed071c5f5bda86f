namespace S124.Benchmarks;

/// <summary>A measured value, and the bounds that it has to keep, if any.</summary>
internal sealed record Figure(string What, double Value, string Unit, double? AtMost = null, double? AtLeast = null)
{
    public bool Holds
    {
        get
        {
            var isTooHigh = Value > AtMost;
            var isTooLow = Value < AtLeast;
            return !isTooHigh && !isTooLow;
        }
    }

    public override string ToString()
    {
        var measured = $"{What}: {Value:0.###} {Unit}";
        if (AtMost is null && AtLeast is null)
        {
            return measured;
        }

        var bound = AtMost is null ? $"at least {AtLeast}" : $"at most {AtMost}";
        var verdict = Holds ? "holds" : "MISSED";
        return $"{measured}  ({bound}: {verdict})";
    }
}
