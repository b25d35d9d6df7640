namespace InfLap.Fronts;

/// <summary>Finds local minima in θ of the difference φ of two support functions. Their second derivative is ρ − φ.</summary>
internal static class LocalMinimum
{
    private const int MaxSteps = 60;

    /// <summary>The angle to which a minimum is found, and the first stride of a descent.</summary>
    private const double Precision = 1e-11, FirstStride = 1e-3;

    /// <summary>The minimum between an angle at which φ falls and one at which it rises, by a guarded Newton's method.</summary>
    public static double Between(Func<double, Support> difference, double from, double to)
    {
        double angle = (from + to) / 2;
        for (int step = 0; step < MaxSteps && to - from > Precision; step++)
        {
            Support at = difference(angle);
            (from, to) = at.Along < 0 ? (angle, to) : (from, angle);
            double next = angle - at.Along / (at.Radius - at.Offset);
            if (Math.Abs(next - angle) < Precision)
                break;
            angle = next > from && next < to ? next : (from + to) / 2;
        }

        return angle;
    }

    /// <summary>The minimum that is reached downhill from an angle, or the end of the range if that comes first.</summary>
    public static double Downhill(Func<double, Support> difference, double angle, double from, double to)
    {
        int way = difference(angle).Along < 0 ? 1 : -1;
        for (double stride = FirstStride; angle != (way > 0 ? to : from); stride *= 2)
        {
            double next = Math.Clamp(angle + way * stride, from, to);
            if (!(way * difference(next).Along < 0))
                return Between(difference, Math.Min(angle, next), Math.Max(angle, next));
            angle = next;
        }

        return angle;
    }
}
