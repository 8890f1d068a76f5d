using System.Collections.Concurrent;
using Sostegno.Documents;
using Sostegno.Documents.Figures;
using Sostegno.Documents.Views;
using Sostegno.Files;
using Sostegno.Files.Editing;
using Sostegno.Model;
using ProjectWriter = Sostegno.Files.Writing.ProjectWriter;

namespace Sostegno.Web.Forms;

/// <summary>The templates as the start page shows them, each with a picture drawn from its own project.</summary>
internal static class Gallery
{
    private const double Width = 96, Height = 60, Sky = 8;

    /// <summary>The kinds of work to begin from, in order. Every other template is an example.</summary>
    private static readonly string[] Kinds = ["cantilever", "gravity", "gabion", "counterfort", "basement", "piles", "anchored", "slope", "section", "panel"];

    private static readonly ConcurrentDictionary<string, Lazy<string>> Pictures = new();

    public static IEnumerable<object> Cards(Language language) => Templates.All.OrderBy(template => Array.IndexOf(Kinds, template.Name)).Select(template => new
    {
        template.Name,
        Title = AppText.First(language, $"template.{template.Name}") ?? Labels.Spaced(template.Name),
        Summary = AppText.First(language, $"template.{template.Name}.summary") ?? template.Text.Split('\n')[0].Trim('#', ' ', '\r'),
        IsExample = !Kinds.Contains(template.Name),
    });

    /// <summary>A new project's name and text, with its title, soils and loads named in the user's language.</summary>
    public static EmbeddedFile Begin(string name, Language language)
    {
        EmbeddedFile template = Templates.All.FirstOrDefault(known => known.Name == name) ?? throw new RefusalException("refused.unknown", name);
        if (AppText.First(language, $"template.{name}") is not { } title) return template with { Name = $"{name}.yaml" };

        string file = string.Join('-', title.ToLowerInvariant().Split([' ', '.', ',', '\''], StringSplitOptions.RemoveEmptyEntries));
        string text = ProjectText.Set(template.Text, "title", ProjectWriter.Text(title));
        if (ProjectFile.Parse(text).Project is GroundProject project)
        {
            string? Local(string? english) => AppText.First(language, $"sample.{english}") is { } local && local != english ? local : null;
            foreach (string soil in project.Soils.Keys)
            {
                if (Local(soil) is { } local) text = ProjectText.Rename(text, $"soils.{soil}", local);
            }

            foreach ((int i, Load load) in project.Loads.Index())
            {
                if (Local(load.Name) is { } local) text = ProjectText.Set(text, $"loads[{i}].name", ProjectWriter.Text(local));
            }
        }

        return new($"{file}.yaml", text);
    }

    public static string Picture(EmbeddedFile template) => Pictures.GetOrAdd(template.Name, _ => new(() => Draw(template))).Value;

    /// <summary>The section without its lettering, cropped so that the ground fills the card where it can.</summary>
    private static string Draw(EmbeddedFile template)
    {
        var words = Words.In(Language.English);
        Figure section = SectionView.Of(Checker.Check(ProjectFile.Parse(template.Text).Project!, new RunOptions { Scope = Scope.RigidBody }).Segments[0], words);
        var shapes = section.Items.Where(item => item is not (DimensionItem or NoteItem or LabelItem or LevelItem) && item.Layer != "dimensions").ToList();
        Bounds world = Bounds.Of(shapes.SelectMany(item => item.Extent));
        bool hasGround = shapes.Exists(item => item.Layer == "soil");
        double zoom = Math.Min((hasGround ? Width : Width - 2 * Sky) / world.Width, (Height - (hasGround ? Sky : 2 * Sky)) / world.Height);
        Picture drawn = new Figure(words.Locale).Append(shapes.Select(item => Widened(item, world, Width / zoom))).AtScale(1000 / zoom);
        Point foot = drawn.ToPaper(new((world.MinX + world.MaxX) / 2, world.MinY));
        double bottom = hasGround ? Height : (Height + world.Height * zoom) / 2;
        return Svg.Element(new(Width, Height, [.. drawn.At(Width / 2 - foot.X, bottom - foot.Y).OfType<PathInk>()]));
    }

    /// <summary>Stretches the ends of the ground to a greater width.</summary>
    private static Item Widened(Item item, Bounds world, double width)
    {
        double extra = (width - world.Width) / 2 + 0.01 * width;
        Point Out(Point point) => point.Moved(point.X <= world.MinX + 1e-6 ? -extra : point.X >= world.MaxX - 1e-6 ? extra : 0, 0);
        return item is PathItem { Layer: "soil" or "ground" or "water" } path ? path with { Points = [.. path.Points.Select(Out)] } : item;
    }
}
