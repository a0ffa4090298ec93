using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys of the title block.</summary>
internal static class TitleBlockKeys
{
    public static readonly Section<TitleBlock> Section = new("title_block")
    {
        NewItem = () => new(),
        Keys =
        [
            new Key<TitleBlock, string>("project_number", Kinds.Text)
            {
                Description = "The job's number.",
                Get = title => title.ProjectNumber,
                Set = (title, text) => title with { ProjectNumber = text },
                Label = "Project number",
            },
            new Key<TitleBlock, string>("client", Kinds.Text)
            {
                Description = "Who the work is for.",
                Get = title => title.Client,
                Set = (title, text) => title with { Client = text },
                Label = "Client",
            },
            new Key<TitleBlock, string>("address", Kinds.Text)
            {
                Description = "Where the site is.",
                Get = title => title.Address,
                Set = (title, text) => title with { Address = text },
            },
            new Key<TitleBlock, string>("firm", Kinds.Text)
            {
                Description = "The engineer's firm.",
                Get = title => title.Firm,
                Set = (title, text) => title with { Firm = text },
                Label = "Firm",
            },
            new Key<TitleBlock, string>("engineer", Kinds.Text)
            {
                Description = "Who made the calculation.",
                Get = title => title.Engineer,
                Set = (title, text) => title with { Engineer = text },
                Label = "Engineer",
            },
            new Key<TitleBlock, string>("checker", Kinds.Text)
            {
                Description = "Who checked it.",
                Get = title => title.Checker,
                Set = (title, text) => title with { Checker = text },
            },
            new Key<TitleBlock, string>("date", Kinds.Text)
            {
                Description = "The date of issue.",
                Get = title => title.Date,
                Set = (title, text) => title with { Date = text },
                Label = "Date",
            },
            new Key<TitleBlock, string>("revision", Kinds.Text)
            {
                Description = "The revision.",
                Get = title => title.Revision,
                Set = (title, text) => title with { Revision = text },
                Label = "Revision",
            },
        ],
    };
}
