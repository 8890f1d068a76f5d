using Sostegno.Concrete;
using Sostegno.Results;

namespace Sostegno.Checks.Concrete;

/// <summary>One check of a reinforced section. Its intermediate values are found again from the section when they are asked for.</summary>
/// <param name="Id">Bending, shear, a stress or the crack width.</param>
/// <param name="Section">The section, with the face that a positive moment stretches at the bottom.</param>
/// <param name="Forces">Its forces.</param>
/// <param name="Position">Its distance from the root of its member, m.</param>
/// <param name="PerMetre">Whether it is a metre of a longer wall or slab.</param>
internal sealed record SectionWorking(CheckId Id, ReinforcedSection Section, SectionForces Forces, double? Position, bool PerMetre) : Working
{
    public override string Unit => Id switch
    {
        CheckId.Bending => PerMetre ? "kNm/m" : "kNm",
        CheckId.Shear => PerMetre ? "kN/m" : "kN",
        CheckId.CrackWidth => "mm",
        _ => "MPa",
    };

    public override IEnumerable<(string Name, double Value)> Values()
    {
        TensionSteel steel = Section.Shape.Facing(Forces.Moment).Tension;
        return
        [
            ("axial_force", Forces.Axial), ("shear_force", Forces.Shear), ("moment", Forces.Moment), ("position", Position ?? double.NaN),
            ("thickness", Section.Shape.Height / 1e3), ("effective_depth", steel.Depth / 1e3), ("steel_area", steel.Area), .. Own(),
        ];
    }

    private (string, double)[] Own()
    {
        bool limitState = !Section.Materials.Code.ByAllowableStress;
        if (Id == CheckId.Bending && limitState)
        {
            return Section.Domain(Forces.Moment).At(Forces.Axial) is { } state
                ? [("neutral_axis", state.NeutralAxis / 1e3), ("concrete_strain", state.TopStrain), ("steel_strain", -state.StrainAt(Section.Shape.Facing(Forces.Moment).Tension.Depth))]
                : [];
        }

        if (Id == CheckId.Shear)
        {
            if (!limitState) return [];

            (string, double) plain = ("without_links", Section.WithoutLinks(Forces).Resistance);
            TrussShear truss = Section.Truss(Forces);
            return Section.Links > 0 ? [plain, ("cot_theta", truss.Cotangent), ("links", truss.Ties), ("struts", truss.Struts)] : [plain];
        }

        ElasticStresses stresses = Section.Stresses(Forces);
        CrackWidth crack = Section.Crack(stresses);
        return
        [
            ("neutral_axis", stresses.NeutralAxis / 1e3), ("concrete_stress", stresses.Concrete), ("steel_stress", stresses.Steel),
            .. Id == CheckId.CrackWidth ? [("mean_strain", crack.MeanStrain), ("crack_spacing", crack.Spacing)] : Array.Empty<(string, double)>(),
        ];
    }
}
