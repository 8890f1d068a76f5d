using Sostegno.Codes;
using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.LimitStates.Common;

/// <summary>What the limit states of the site need, whatever stands on it.</summary>
internal interface IGroundStudy
{
    GroundProject Project { get; }

    SeismicAction? Seismic { get; }

    SoilTable Soils { get; }

    /// <summary>The soils that lie under the water table and above the bedrock, within some depth of the surface.</summary>
    IEnumerable<int> SaturatedSoils(double depth);
}
