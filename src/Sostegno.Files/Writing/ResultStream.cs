using System.Buffers;
using System.Text;
using System.Text.Json;
using Sostegno.Results;

namespace Sostegno.Files.Writing;

/// <summary>Writes results as they come, a segment at a time: the JSON of a long wall runs to hundreds of megabytes.</summary>
internal sealed class ResultStream : IDisposable
{
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly char[] letters = new char[1 << 15];
    private readonly Utf8JsonWriter json;
    private readonly TextWriter output;
    private readonly Language language;
    private readonly bool several;

    /// <param name="output">Where the text goes.</param>
    /// <param name="language">The language of the messages.</param>
    /// <param name="several">Whether to write an array, with an object for each file.</param>
    public ResultStream(TextWriter output, Language language, bool several)
    {
        (this.output, this.language, this.several, json) = (output, language, several, new(buffer, Json.Options));
        if (several) json.WriteStartArray();
    }

    /// <summary>A file that could not be checked has errors and no verdict; alone, it has no result at all.</summary>
    public void Write(CheckedFile file)
    {
        if (file.Result is null && !several) return;

        ResultWriter writer = Open(file.File);
        if (file.Result is { } result) writer.Result(result);
        else writer.Refusal(file.Diagnostics);
        json.WriteEndObject();
    }

    /// <summary>Writes each segment and hands it on. The verdict comes last, and the object is closed even if the run breaks off.</summary>
    public IEnumerable<SegmentOutcome> Write(ProjectFile file, IEnumerable<SegmentOutcome> outcomes)
    {
        ResultWriter writer = Open(file);
        json.WriteNumber("format", ResultWriter.Format);
        json.WriteStartArray("segments");
        List<Status> statuses = [];
        try
        {
            foreach (SegmentOutcome outcome in outcomes)
            {
                json.WriteStartObject();
                writer.Segment(outcome);
                json.WriteEndObject();
                Flush();
                statuses.Add(outcome.Status ?? Status.Fail);
                yield return outcome;
            }
        }
        finally
        {
            json.WriteEndArray();
            bool isFinished = statuses.Count == file.Project!.Segments.Count;
            json.Standing(isFinished ? statuses.Min() : Status.Fail);
            json.WriteEndObject();
        }
    }

    public void Dispose()
    {
        if (several) json.WriteEndArray();
        Flush();
        if (json.BytesCommitted > 0) output.WriteLine();
        json.Dispose();
    }

    private ResultWriter Open(ProjectFile file)
    {
        json.WriteStartObject();
        if (several) json.WriteString("file", file.Name);
        return new(json, file, language);
    }

    private void Flush()
    {
        json.Flush();
        Decoder decoder = Encoding.UTF8.GetDecoder();
        for (ReadOnlySpan<byte> rest = buffer.WrittenSpan; !rest.IsEmpty;)
        {
            decoder.Convert(rest, letters, flush: false, out int read, out int written, out _);
            output.Write(letters, 0, written);
            rest = rest[read..];
        }

        buffer.ResetWrittenCount();
    }
}
