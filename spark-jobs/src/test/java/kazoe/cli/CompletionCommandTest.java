package kazoe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
  private static final String COMPLETE =
      """
      source ./completion
      COMP_LINE=$0 COMP_WORDS=($0)
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_kazoe
      echo "${COMPREPLY[*]}"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "kazoe am, amida",
    "kazoe amida count --pe, --peel",
    "kazoe amida count --engine pi, pidd",
    "kazoe avoid count --symmetry inv, inverse inverse_reverse"
  })
  void bashCompletesWordsAsTheManualWritesThem(String typed, String offered) throws Exception {
    Files.writeString(folder.resolve("completion"), Reply.of("completion").out());

    Script.run(folder, Map.of(), "/bin/bash -c", COMPLETE, typed).assertPrinted(offered);
  }
}
