package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Topology;
import org.puiseux.internal.cli.options.ArgumentParser;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.cli.streams.CurrentStage;
import org.puiseux.model.Listener;

class TimeoutAdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "expand --digits 900 | reading | while reading the input: raise --timeout",
        "expand --digits 900 | resultant | in the exact resultant of the curve: raise --timeout",
        "genus | resultant | in the exact resultant of the curve: do without a proof (--unchecked), or raise --timeout",
        "genus --unchecked | resultant | in the exact resultant of the curve: raise --timeout",
        "tree --at 0 | resultant | in the exact resultant of the curve: raise --timeout",
        "periods --digits 900 | differentials | in the exact differentials of the curve: raise --timeout",
        "eval --circle 0 1 9000 | points | : ask for less (--circle), or raise --timeout",
        "integrate --circle 0 1 | integrals | : raise --timeout",
        "periods | integrals | : raise --timeout",
        "periods --digits 900 | integrals | : ask for less (--digits), or raise --timeout",
        "expand --digits 5 --order 900 | series | : ask for less (--order, --at), or raise --timeout",
        "expand --at 0 --order 900 | series | : ask for less (--order), or raise --timeout",
        "expand --order 900 | critical points | : raise --timeout",
        "asymptotics --order 5 --check 9000 | coefficients | : ask for less (--check), or raise --timeout"
      })
  void adviceFitsTheStageAndTheRequest(String request, String stage, String advice) {
    List<String> words = List.of(request.split(" "));
    Usage usage = Commands.named(words.get(0)).usage();
    Arguments arguments = ArgumentParser.parse(usage.accepted(), words.subList(1, words.size()));
    assertEquals(advice, TimeoutAdvice.of(stage, arguments, usage.listed()).strip());
  }

  @Test
  void finishedStageIsNotBlamed() {
    CurrentStage stage = new CurrentStage(new Listener() {});
    Topology.genus(Curve.parse("y^2-x^3+x"), Options.defaults().withListener(stage));
    assertEquals("working", stage.name());
  }

  @Test
  void hugeResultantIsNotBlamedOnTheDigits() {
    Cli run = Cli.run("expand", "--timeout=0.3", "--digits=50", "y^300+x^300+x*y+x+1");
    run.assertRefused(3, "timed out after 0.3 s");
    assertFalse(run.err().contains("--digits"), run.err());
  }
}
