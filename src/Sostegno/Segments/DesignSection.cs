using Sostegno.Model;

namespace Sostegno.Segments;

/// <summary>The cross-section that stands for a segment.</summary>
internal static class DesignSection
{
    extension(Segment segment)
    {
        /// <summary>The project that is checked: at the design height, its ground following the crest, and with a length.</summary>
        public Project Section
        {
            get
            {
                if (segment.Project is not WallProject { Wall: { } wall } project) return segment.Project;

                if (segment.DesignHeight is { } height && wall.Stem is { } stem) wall = wall with { Stem = stem with { Height = height } };
                return Crest.Follow(project with { Wall = wall with { Length = wall.Length ?? segment.Length } }, project.Wall);
            }
        }
    }
}
