package org.puiseux.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Usage;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help and the completion script, which picocli lays out from each command's usage. */
final class Help {
  private static final String PROGRAM = "puiseux";
  private static final int WIDTH = 100;

  private Help() {}

  static String overview() {
    CommandLine program = program();
    program
        .getCommandSpec()
        .usageMessage()
        .customSynopsis(PROGRAM + " COMMAND [OPTIONS] [--] CURVE")
        .description("Certified Puiseux series, evaluation and monodromy of algebraic functions.")
        .footer(
            "",
            "Examples:",
            "  puiseux expand 'x*y^2-y+1'",
            "  puiseux expand --help",
            "  source <(puiseux completion)    # completion, for bash and zsh",
            "",
            "Exit status: 0 done, 2 bad input or usage, 3 a limit was reached, 1 a fault.");
    return text(program);
  }

  static String of(String name, Usage usage) {
    CommandSpec spec = spec(usage);
    List<String> footer = new ArrayList<>(List.of("", "Examples:"));
    for (String example : usage.examples()) {
      footer.add("  " + PROGRAM + " " + literal(example));
    }
    spec.usageMessage()
        .customSynopsis(
            PROGRAM
                + " "
                + name
                + " [OPTIONS]"
                + (usage.operandLabel().isEmpty() ? "" : " [--] " + usage.operandLabel()))
        .footer(footer.toArray(new String[0]));
    return text(new CommandLine(spec));
  }

  static String completion() {
    return AutoComplete.bash(PROGRAM, program()).replace("\r\n", "\n");
  }

  private static CommandLine program() {
    CommandSpec spec = withHelp(CommandSpec.create().name(PROGRAM));
    spec.addOption(OptionSpec.builder("-V", "--version").description("Show the version.").build());
    Commands.all().forEach((name, command) -> spec.addSubcommand(name, spec(command.usage())));
    return new CommandLine(spec);
  }

  private static CommandSpec spec(Usage usage) {
    CommandSpec spec = CommandSpec.create();
    String summary = literal(usage.summary());
    if (usage.paragraph().isEmpty()) {
      spec.usageMessage().description(summary);
    } else {
      spec.usageMessage().description(summary, "", literal(usage.paragraph()));
    }
    for (Option option : usage.listed()) {
      spec.addOption(spec(option));
    }
    if (usage.operandLabel().equals("COMMAND")) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .paramLabel("COMMAND")
              .description("The command to run on each curve.")
              .completionCandidates(Commands.all().keySet())
              .build());
    }
    return withHelp(spec);
  }

  private static OptionSpec spec(Option option) {
    OptionSpec.Builder builder = OptionSpec.builder(option.name());
    String help = option.help();
    if (!option.labels().isEmpty()) {
      String label = String.join(" ", option.labels());
      boolean file = label.equals("FILE") || label.equals("PATH");
      builder.paramLabel(label).type(file ? Path.class : String.class);
    }
    List<String> choices = option.choices();
    if (!choices.isEmpty()) {
      builder.completionCandidates(choices);
      String list = String.join(", ", choices);
      boolean plain = choices.size() == 1 || choices.get(0).equals("default");
      help += ": " + list + (plain ? "." : " (default: " + choices.get(0) + ").");
    }
    return builder.description(literal(help)).build();
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    UsageMessageSpec layout = spec.usageMessage();
    layout
        .width(WIDTH)
        .longOptionsMaxWidth(30)
        .sortOptions(false)
        .optionListHeading("%nOptions:%n");
    layout.commandListHeading("%nCommands:%n").parameterListHeading("%n");
    spec.parser().separator(" ");
    return spec.addOption(
        OptionSpec.builder("-h", "--help").description("Show this help.").build());
  }

  private static String text(CommandLine command) {
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n");
  }

  /** Picocli reads its texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
