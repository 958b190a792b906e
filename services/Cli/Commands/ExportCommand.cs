using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Json;

namespace SupplyChain.Cli.Commands;

internal sealed class ExportCommand : ICommand
{
    private readonly Argument<string> planFile = new("PLAN") { Description = "The JSON file that \"plan --out plan.json\" wrote." };

    private readonly Option<string> erp = new Option<string>("--to") { Description = "The ERP that will import the file.", Required = true }.OneOf("odoo", "erpnext");

    private readonly Option<string> output = new("--out") { Description = "The .csv or .xlsx file to write.", HelpName = "FILE", Required = true };

    private readonly Option<int?> version = new Option<int?>("--erp-version")
    {
        Description = "The ERP's major version, which decides how it rounds and when it reorders. [default: Odoo "
            + "17, ERPNext 15]",
        HelpName = "N",
    }.Within(12, 99);

    private readonly Option<string> warehouse = new("--warehouse")
    {
        Description = "Odoo's name for the central warehouse, from which the stores' routes supply them.",
        HelpName = "NAME",
        DefaultValueFactory = _ => "warehouse",
    };

    public Command Define() =>
        new("export", "Write a plan's store policies as an ERP's reordering rules.") { planFile, erp, output, version,
            warehouse };

    public void Run(Invocation run)
    {
        OutputFile.Check(run, output, run.Require(output), ".csv", ".xlsx");
        var products = PlanJson.ReadFile(run.Get(planFile));
        var sheet = run.Require(erp) == "odoo"
            ? OdooRules.Of(products, run.Get(version), run.Require(warehouse))
            : ErpNextRules.Of(products, run.Get(version));
        OutputFile.Save(run, run.Require(output), sheet);

        var rules = products.Sum(product => product.Policy.Stores.Count);
        run.Report(() => new JsonObject { ["rules"] = rules, ["notes"] = JsonTexts.Of(sheet.Notes) }, page =>
        {
            page.Line($"{Figures.Count(rules, "rule")} for {Figures.Count(products.Count, "product")}.");
            foreach (var note in sheet.Notes)
                page.Paragraph(note);
        });
    }
}
