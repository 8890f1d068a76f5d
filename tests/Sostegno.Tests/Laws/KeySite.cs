using System.Collections;
using System.Reflection;
using Sostegno.Model;
using Sostegno.Model.Keys;

namespace Sostegno.Tests.Laws;

/// <summary>One key at one place in a project.</summary>
/// <param name="Path">The place, such as <c>loads[0].value</c>.</param>
/// <param name="Key">The key.</param>
/// <param name="Value">What the project has there; null if it is not given.</param>
/// <param name="With">Makes the project with another value there.</param>
internal sealed record KeySite(string Path, Key Key, object Value, Func<object, Project> With)
{
    /// <summary>Every key of a project, given or not. A group that is given stands for its own keys.</summary>
    public static IEnumerable<KeySite> In(Project project) => Under(project, "", changed => (Project)changed);

    /// <summary>Whether a value is a group of keys.</summary>
    public static bool IsGroup(Type type) => type.IsClass && type.Namespace == typeof(Project).Namespace && type != typeof(ConcreteGrade);

    /// <summary>Whether its value is one or more groups, whose keys have sites of their own.</summary>
    public bool HoldsGroups => Groups().Any();

    private static IEnumerable<KeySite> Under(object group, string prefix, Func<object, Project> put)
    {
        foreach (Key key in Key.Of(group.GetType()))
        {
            var site = new KeySite(prefix + key.Name, key, key.Property.GetValue(group), value => put(Copy(group, key, value)));
            yield return site;

            foreach (KeySite inner in site.Groups().SelectMany(part => Under(part.Value, part.Path + ".", part.With))) yield return inner;
        }
    }

    private static object Copy(object group, Key key, object value)
    {
        object copy = typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.NonPublic | BindingFlags.Instance).Invoke(group, null);
        key.Property.SetValue(copy, value);
        return copy;
    }

    private IEnumerable<KeySite> Groups()
    {
        IEnumerable<KeySite> parts = Value switch
        {
            null or string => [],
            IDictionary names => names.Keys.Cast<string>().Select(name => Named(names, name)),
            IEnumerable items => items.Cast<object>().Select(Item),
            _ => [this],
        };
        return parts.Where(part => IsGroup(part.Value.GetType()));
    }

    private KeySite Item(object item, int index) => new($"{Path}[{index}]", Key, item, changed =>
    {
        object[] items = [.. ((IEnumerable)Value).Cast<object>()];
        items[index] = changed;
        return With(OtherValues.List(Key, items));
    });

    private KeySite Named(IDictionary names, string name) => new($"{Path}.{name}", Key, names[name], changed =>
    {
        var copy = (IDictionary)Activator.CreateInstance(names.GetType());
        foreach (object known in names.Keys) copy[known] = name.Equals(known) ? changed : names[known];
        return With(copy);
    });
}
