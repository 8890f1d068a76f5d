using Sostegno.Files.Hazard;
using Sostegno.Files.Keys;
using Sostegno.Files.Prices;
using Sostegno.Files.Yaml;
using Sostegno.Model;
using Sostegno.Results;
using Sostegno.Rules;

namespace Sostegno.Files.Reading;

/// <summary>One cross-section as it is being read: as much of its project as there is, where each value stands, and what is wrong.</summary>
internal sealed class Draft
{
    public Places Places { get; } = new();

    public Complaints Complaints { get; } = new();

    /// <summary>With errors, it may hold stand-ins.</summary>
    public Project? Project { get; set; }

    public void Bind(Node root) => Project = new Binder(Places, Complaints).Project(root);

    /// <summary>Fills in the hazard of its site, and the prices of its list.</summary>
    public void Resolve(Surroundings outside)
    {
        if (Project is not null && !Complaints.HasErrors) Project = ProjectSite.Resolve(Project, outside.Sites, outside.Folder, Places, Complaints);
        Price(outside);
    }

    public void Price(Surroundings outside)
    {
        if (PriceList.OptionsOf(Project)?.PriceList is { } name) Project = outside.Prices(name).Into(Project!, Places, Complaints);
    }

    /// <summary>A notice of the engine, placed at its key or else at the nearest key above it.</summary>
    public Diagnostic Place(Notice notice, bool isError)
    {
        Place? place = Places.Nearest(notice.Path);
        return new(isError, notice.Code, notice.Path, place?.Position, notice)
        {
            Suggestion = notice.Kind == Say.UnknownSoil && place?.Value is ScalarNode typed && Project is GroundProject { Soils: { } soils }
                ? Spelling.Nearest(typed.Text, soils.Keys)
                : null,
        };
    }

    /// <summary>
    /// Asks the engine about the project. With parts unread, or a site not found, only ranges and soil names are tried:
    /// the other rules would report the gaps.
    /// </summary>
    public void Review()
    {
        if (Project is not { } project) return;

        IEnumerable<Notice> errors;
        if (Complaints.HasErrors || project is GroundProject { Seismic: { NamesSite: true, Site: null } })
        {
            var findings = new Findings();
            RangeRules.Apply(project, "", findings);
            if (project is GroundProject { Soils.Count: > 0 } ground)
            {
                foreach (var (path, name) in Places.Texts(Shape.SoilKeys)) GroundRules.Known(ground, name, path, findings);
            }

            errors = findings.Errors.Where(notice => !Places.IsUnread(notice.Path));
        }
        else
        {
            errors = Checker.Validate(project);
        }

        foreach (Notice error in errors) Complaints.Add(Place(error, isError: true));
    }
}
