using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Files.Hazard;
using Sostegno.Files.Segments;
using Sostegno.Model.Keys;
using Sostegno.Web.Forms;
using Sostegno.Web.Results;
using Sostegno.Web.Storage;
using Sostegno.Web.Views;

namespace Sostegno.Web.Hosting;

/// <summary>What the page can ask for. It sends the project's text with each request, so the server holds nothing that a restart would lose.</summary>
internal sealed class Api(AppOptions options)
{
    private readonly Runs runs = new(options.Sites);
    private readonly Optimizations optimizations = new(options.Sites);
    private readonly Preferences preferences = new(options.Configuration, options.Language);

    public Desk Desk { get; } = new(new(options.Configuration));

    public async Task Answer(string route, HttpContext context)
    {
        Language language = Language.English;
        Reply reply;
        try
        {
            using JsonDocument body = await JsonDocument.ParseAsync(context.Request.Body, cancellationToken: context.RequestAborted);
            var call = new Call(body.RootElement, context.RequestAborted);
            language = call.Language;
            object answer = Route(route, call);
            reply = answer as Reply ?? Reply.Json(answer);
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            return;
        }
        catch (Exception failure)
        {
            reply = Explain(failure, language);
        }

        await reply.Send(context);
    }

    private object Route(string route, Call call) => route switch
    {
        "setup" => Setup.In(preferences.Language(call.Optional<bool>("chosen") ? call.Language : null, call.Optional<string>("browser"))),
        "edit" => Edits.Apply(call.Get<string>("text"), call.Get<Edit[]>("edits")),
        "check" => Check(call),
        "bars" => new { Text = Run(call) is { Result: { } result } run ? OwnBars.Written(run.File, result) : throw new RefusalException("refused.has_errors") },
        "segments" => new { Text = Run(call).File is { Segments.Table: not null, Project: not null } file ? SegmentText.Apply(file) : throw new RefusalException("refused.has_errors") },
        "export" => Export(call),
        "optimize" => optimizations.Run(call.Get<string>("run"), Run(call), call.Language, call.Cancellation),
        "progress" => optimizations.Progress(call.Get<string>("run")),
        "new" => Desk.Create(Gallery.Begin(call.Get<string>("template"), call.Language)),
        "copy" => Desk.Copy(call.Get<string>("name"), call.Get<byte[]>("bytes")),
        "open" => Desk.Open(Folders.Project(call.Get<string>("path"))),
        "resume" => Desk.Resume(call.Get<string>("id")),
        "keep" => new { Kept = Desk.Keep(call.Get<string>("id"), call.Get<string>("text"), call.Get<string>("saved")) },
        "save" => Desk.Save(call.Get<string>("id"), call.Get<string>("text"), call.Get<string>("saved"), call.Optional<string>("path"), call.Optional<bool>("replace")),
        "watch" => Desk.Watch(call.Optional<string>("id") ?? ""),
        "drafts" => Desk.Recent(),
        "discard" => Desk.Discard(call.Get<string>("id")),
        "browse" => Folders.List(call.Optional<string>("path"), options.Folder, call.Get<string>("kind"), call.Optional<bool>("nearest"), call.Language),
        "grid" => ChooseGrid(Folders.Grid(call.Get<string>("path"))),
        _ => Reply.NotFound,
    };

    private CheckedFile Run(Call call) => runs.Of(call.Get<string>("text"), Desk.Find(call.Get<string>("id")), call.Cancellation);

    private object Check(Call call)
    {
        CheckedFile file = Run(call);
        if ((file.Result ?? file.Partial) is not { } result) return new { Problems = CheckPanel.Problems(file.Diagnostics, file.File, call.Language) };

        // Results work some things out when first asked, and not safely for two threads.
        lock (file)
        {
            call.Cancellation.ThrowIfCancellationRequested();
            var scene = new Scene(result, call.Optional<int>("segment"), call.Get<ViewRequest>("view"), call.Language) { Cancellation = call.Cancellation };
            return new
            {
                Problems = CheckPanel.Problems(file.Diagnostics.Where(found => found.IsError).Concat(file.File.Warnings(scene.Segment)), file.File, call.Language, scene.Segment),
                Result = new CheckPanel(scene).Describe(file),
                View = Show(scene),
            };
        }
    }

    /// <summary>A figure that cannot be drawn must not hide the verdict.</summary>
    private Shown Show(Scene scene)
    {
        try
        {
            return ViewList.Show(scene);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            options.Fault?.Invoke(fault);
            return ViewList.Apology(scene, AppText.Get(scene.Language, "refused.fault", fault.Message));
        }
    }

    private Reply Export(Call call)
    {
        CheckedFile file = Run(call);
        if (file.Result is null) throw new RefusalException("refused.has_errors");

        lock (file)
        {
            byte[] bytes = Exports.Make(file, call.Get<string>("product"), call.Get<string>("format"), call.Language);
            return new(bytes, "application/octet-stream") { Standing = Key.Word(file.Result.Status) };
        }
    }

    private object ChooseGrid(string path)
    {
        try
        {
            int nodes = options.Sites.Grid(path).Nodes.Count;
            if (!Memo.Grid(options.Configuration).TryRemember(path)) throw new RefusalException("refused.no_memory");

            options.Sites.Replace(path);
            runs.Forget();
            return new { Nodes = nodes };
        }
        catch (GridFileException fault)
        {
            throw new RefusalException("refused.because", fault.Note(path).Sentence);
        }
    }

    private Reply Explain(Exception failure, Language language)
    {
        if (failure is RefusalException refusal) return Reply.Text(refusal.In(language), StatusCodes.Status422UnprocessableEntity);
        if (failure is EditException edit) return Reply.Text(edit.Sentence.In(language), StatusCodes.Status422UnprocessableEntity);
        if (failure is JsonException or BadHttpRequestException) return Reply.Text(failure.Message, StatusCodes.Status400BadRequest);

        options.Fault?.Invoke(failure);
        return Reply.Text(AppText.Get(language, "refused.fault", failure.Message), StatusCodes.Status500InternalServerError);
    }
}
