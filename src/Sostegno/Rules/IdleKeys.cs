using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>Slopes and panels share whole groups of keys with walls. This warns of each that is given to a kind that does not read it.</summary>
internal static class IdleKeys
{
    public static void Apply(SlopeProject project, Findings findings)
    {
        Warn(project.Analysis, "analysis", findings, "thrust", "pressure", "tension_crack", "crack_water", "passive_share", "bearing", "service");
        Warn(project.Seismic, "seismic", findings, "beta_m", "kh_overturning", "restrained", "increment");
    }

    public static void Apply(PanelProject project, Findings findings)
    {
        Warn(project.Analysis, "analysis", findings, "passive_share", "bearing", "global_stability");
        Warn(project.Seismic, "seismic", findings, "beta_s", "kh_overturning");
        if (project.Ground?.Bedrock is not null) findings.Warn(Say.NotForThisKind, "ground.bedrock");
        if (project.Ground?.TensionCrack is not null) findings.Warn(Say.NotForThisKind, "ground.tension_crack");
    }

    private static void Warn<T>(T? given, string path, Findings findings, params string[] names)
        where T : class, new()
    {
        if (given is null) return;

        foreach (Key key in Key.Of(typeof(T)).Where(key => names.Contains(key.Name) && !Equals(key.Property.GetValue(given), key.Property.GetValue(new T()))))
        {
            string place = $"{path}.{key.Name}";
            findings.Warnings.RemoveAll(warning => warning.Path == place);
            findings.Warn(Say.NotForThisKind, place);
        }
    }
}
