using MdTemplates.Cli;

return Tool.Run(args, ToolConsole.OfThisProcess());
