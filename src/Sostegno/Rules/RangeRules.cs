using System.Collections;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>Holds every value of a model record to the range that its key declares.</summary>
internal static class RangeRules
{
    public static void Apply(object record, string path, Findings findings)
    {
        foreach (Key key in Key.Of(record.GetType()))
        {
            object? value = key.Property.GetValue(record);
            if (value is null && !key.Required) continue;

            string place = path.Length == 0 ? key.Name : $"{path}.{key.Name}";
            if (value is IEnumerable items and not string) Collection(items, key, place, findings);
            else Value(value, key, place, findings);
        }
    }

    private static void Collection(IEnumerable items, Key key, string place, Findings findings)
    {
        int count = 0;
        foreach (object? item in items)
        {
            if (item?.GetType() is { IsGenericType: true } pair && pair.GetGenericTypeDefinition() == typeof(KeyValuePair<,>))
            {
                Value(pair.GetProperty("Value")!.GetValue(item), key, $"{place}.{pair.GetProperty("Key")!.GetValue(item)}", findings);
            }
            else
            {
                Value(item, key, $"{place}[{count}]", findings);
            }

            count++;
        }

        if (key.Items is { } limit && (count < limit.Min || count > limit.Max)) findings.Refuse(Say.WrongCount, place, count, limit.Min, limit.Max);
    }

    private static void Value(object? value, Key key, string place, Findings findings)
    {
        switch (value)
        {
            case null:
                findings.Refuse(Say.Missing, place);
                break;
            case double number:
                Number(number, key.Measure!, place, findings);
                break;
            case int whole:
                Number(whole, key.Measure!, place, findings);
                break;
            case Angle angle:
                Number(angle.Degrees, key.Measure!, place, findings);
                break;
            case Point point:
                Number(point.X, MeasureAttribute.OfPoint, place, findings);
                Number(point.Y, MeasureAttribute.OfPoint, place, findings);
                break;
            case not (string or ValueType):
                Apply(value, place, findings);
                break;
        }
    }

    private static void Number(double value, MeasureAttribute measure, string place, Findings findings)
    {
        if (!(value >= measure.Min && value <= measure.Max))
        {
            findings.Refuse(Say.OutOfRange, place, value, measure.Min, measure.Max, measure.Quantity);
        }
        else if (measure.Usual is [double low, double high] && (value < low || value > high))
        {
            findings.Warn(Say.Unusual, place, value, low, high, measure.Quantity);
        }
    }
}
