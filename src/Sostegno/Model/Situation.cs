namespace Sostegno.Model;

/// <summary>A design situation, or a combination in service.</summary>
public enum Situation
{
    /// <summary>The fundamental combination; under D.M. 1988 and with no code, all that is not seismic.</summary>
    Persistent,

    /// <summary>The earthquake.</summary>
    Seismic,

    /// <summary>One accidental load.</summary>
    Accidental,

    /// <summary>The rare combination in service.</summary>
    Characteristic,

    /// <summary>The frequent combination in service.</summary>
    Frequent,

    /// <summary>The long-term combination in service.</summary>
    QuasiPermanent,
}
