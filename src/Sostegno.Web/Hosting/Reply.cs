using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace Sostegno.Web.Hosting;

/// <summary>A whole response.</summary>
internal sealed record Reply(byte[] Body, string Type, int Status = StatusCodes.Status200OK)
{
    public static JsonSerializerOptions JsonOptions { get; } = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        MaxDepth = 128,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static Reply NotFound { get; } = Text("Not found", StatusCodes.Status404NotFound);

    /// <summary>For an exported file: the status of its project.</summary>
    public string? Standing { get; init; }

    public static Reply Text(string text, int status = StatusCodes.Status200OK, string type = "text/plain") =>
        new(Encoding.UTF8.GetBytes(text), $"{type}; charset=utf-8", status);

    public static Reply Json(object value) => new(JsonSerializer.SerializeToUtf8Bytes(value, JsonOptions), "application/json");

    public async Task Send(HttpContext context)
    {
        (context.Response.StatusCode, context.Response.ContentType, context.Response.ContentLength) = (Status, Type, Body.Length);
        if (Standing is not null) context.Response.Headers["Sostegno-Status"] = Standing;
        await context.Response.Body.WriteAsync(Body);
    }
}
