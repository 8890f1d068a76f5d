using Sostegno.Codes;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Rules;

/// <summary>The approach, the user's factors and the earthquake must fit the chosen code.</summary>
internal static class CodeRules
{
    public static void Apply(Project project, Findings findings)
    {
        Edition edition = Edition.Of(project.Code);
        if (edition.Approaches.Count > 1 && (project.Approach < 1 || project.Approach > edition.Approaches.Count))
        {
            findings.Refuse(Say.NoSuchApproach, "approach", project.Code, edition.Approaches.Count);
            return;
        }

        // NTC 2018 calls its only way "approach 2", so that value needs no remark.
        if (edition.Approaches.Count == 1 && project.Approach is not (null or 2)) findings.Warn(Say.ApproachIgnored, "approach", project.Code);
        if (project.Factors.Count > 0) Factors(project, findings);
        if (project is not GroundProject ground) return;

        if (ground.Seismic is { } seismic && !findings.HasErrorUnder("seismic")) Earthquake(seismic, project, edition, findings);
        if (ground.Analysis.PassiveShare > edition.PassiveCap) findings.Warn(Say.PassiveCapped, "analysis.passive_share", edition.PassiveCap);
    }

    private static void Factors(Project project, Findings findings)
    {
        var code = new CodeInForce(project);
        foreach ((string name, FactorOverrides overrides) in project.Factors)
        {
            if (code.Sets.FirstOrDefault(set => CodeInForce.Names(set, name)) is not { } set)
            {
                findings.Refuse(Say.NoSuchFactorSet, $"factors.{name}", name, string.Join(", ", code.Sets.Select(known => known.Name)));
                continue;
            }

            foreach ((Factor factor, _) in FactorSet.Given(overrides).Where(given => !set.Has(given.Factor)))
            {
                string known = string.Join(", ", set.All.Select(pair => Key.Word(pair.Factor)));
                findings.Refuse(Say.NoSuchFactor, new Override(name, factor, 0, 0).Path, set.Name, known);
            }
        }

        foreach (Override change in code.Overrides) findings.Warn(Say.FactorOverridden, change.Path, change.Value, change.CodeValue);
    }

    private static void Earthquake(Seismic seismic, Project project, Edition edition, Findings findings)
    {
        int sources = (seismic.Ag is null ? 0 : 1) + (seismic.Kh is null ? 0 : 1) + (seismic.Grade is null ? 0 : 1);
        if (sources != 1 || seismic is { NamesSite: true, Site: null })
        {
            findings.Refuse(Say.OneSeismicSource, "seismic");
        }
        else if (seismic.Ag is not null && edition.Response is null)
        {
            findings.Refuse(Say.GradeNeeded, "seismic.ag");
        }
        else if (seismic.Grade is not null && edition.Response is not null)
        {
            findings.Refuse(Say.GradeNotForThisCode, "seismic.grade", project.Code);
        }
        else if (seismic.Ag is not null && seismic.SoilFactor is null)
        {
            if (seismic.Subsoil is null) findings.Refuse(Say.NeededWith, "seismic.subsoil", "subsoil", "ag");
            if (seismic.F0 is null && project.Code != DesignCode.Ec7) findings.Refuse(Say.NeededWith, "seismic.f0", "f0", "ag");
        }

        foreach ((string key, double? value, bool needsAg) in (ReadOnlySpan<(string, double?, bool)>)
        [
            ("soil_factor", seismic.SoilFactor, true), ("topography_factor", seismic.TopographyFactor, true),
            ("beta_m", seismic.BetaM, true), ("beta_s", seismic.BetaS, true), ("kv", seismic.Kv, false), ("kh_overturning", seismic.KhOverturning, false),
        ])
        {
            if (value is not { } typed) continue;

            if (seismic.Ag is not null) findings.Warn(Say.SeismicOverridden, $"seismic.{key}", typed);
            else if (needsAg) findings.Refuse(Say.NeededWith, $"seismic.{key}", "ag", key);
        }

        if (seismic.Sld?.Ag > seismic.Ag) findings.Warn(Say.SldAboveSlv, "seismic.sld", seismic.Ag!);
        if (seismic.Kh == 0) findings.Warn(Say.NoShaking, "seismic.kh");
        if (project is WallProject && project.Code == DesignCode.Ntc2018 && seismic is { Kh: > 0, KhOverturning: null }) findings.Warn(Say.OverturningNotIncreased, "seismic.kh");
    }
}
