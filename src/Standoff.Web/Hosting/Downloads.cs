using System.Text;
using Microsoft.AspNetCore.Http;
using Standoff.Formats.Schedules;
using Standoff.Methods;
using Standoff.Reports;
using Standoff.Web.Editing;

namespace Standoff.Web.Hosting;

/// <summary>The files of the Download menu.</summary>
internal static class Downloads
{
    /// <param name="kind">"yaml", "schedule", or the keyword of a report's format.</param>
    /// <param name="editor">The project, and the units and weather that the user has chosen.</param>
    public static IResult Respond(string kind, Editor editor)
    {
        var state = editor.Workspace.State;
        var projectName = editor.Workspace.FileName ?? "project.yaml";
        if (kind == "yaml")
        {
            return Attachment(projectName, Encoding.UTF8.GetBytes(state.Document.Text));
        }

        if (kind == "schedule")
        {
            var scheduleName = $"{Path.GetFileNameWithoutExtension(projectName)}-schedule.xlsx";
            return Attachment(scheduleName, ScheduleExport.Bytes(state.Document.Site, ".xlsx"));
        }

        if (Keywords.Find<ReportFormat>(kind) is { } format)
        {
            var reportName = Path.ChangeExtension(projectName, format.Keyword());
            return Attachment(reportName, WriteReport(editor, state, projectName, format));
        }

        return Results.NotFound();
    }

    private static byte[] WriteReport(Editor editor, Workspace.Snapshot state, string projectName, ReportFormat format)
    {
        var savedHash = editor.Workspace.IsSaved ? editor.Workspace.SavedHash : null;
        var inputName = savedHash is null ? $"{projectName} (not saved)" : projectName;
        var showsExposure = format is ReportFormat.Pdf or ReportFormat.Html;
        var options = new ReportOptions
        {
            Units = editor.Units,
            Input = (inputName, savedHash ?? state.Document.Hash),
            Exposure = showsExposure ? editor.StudyOf(state.Assessment) : null,
        };
        return Report.Write(state.Assessment, format, options);
    }

    private static IResult Attachment(string name, byte[] bytes) =>
        Results.File(bytes, "application/octet-stream", name);
}
