using Sostegno.Codes;

namespace Sostegno.Results;

/// <summary>A project of one kind that has passed its rules. After its run it holds what documents need beside the rows.</summary>
internal interface IAnalysis
{
    CodeInForce Code { get; }

    SeismicAction? Seismic { get; }

    /// <summary>Adds its checks to the findings that it was prepared with.</summary>
    void Run(RunOptions options);
}
