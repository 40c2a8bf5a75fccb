package io.sluice.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void aPlainIntegerOfAnyLengthIsItself() {
    Random random = new Random(1);
    for (int trial = 0; trial < 10_000; trial++) {
      long number = random.nextLong() >>> (1 + random.nextInt(63));
      assertThat(Names.id(Long.toString(number))).isEqualTo(number);
    }
    assertThat(Names.id("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aWholeFloatIsItsInteger() {
    for (String name : List.of("70.0", "7.000e+01", "7e+01", "700e-1", "0.7E2", "\u00a070 ")) {
      assertThat(Names.id(name)).as(name).isEqualTo(70);
    }
  }

  @Test
  void otherNamesAreNegativeAndDistinct() {
    List<String> names =
        List.of(
            "007",
            "07",
            "+7",
            "-7",
            "7.5",
            "7.50",
            "7e1",
            "a",
            "A",
            "9223372036854775808",
            "18446744073709551623");
    assertThat(names.stream().map(Names::id)).doesNotHaveDuplicates().allMatch(id -> id < 0);
    assertThat(Names.id("e\u0301")).isEqualTo(Names.id("\u00e9"));
  }

  @Test
  void aStableLetterIsCanonicalAfterAnyOther() {
    List<String> letters = new ArrayList<>();
    for (char c = 0x80; c < 0xffff; c++) {
      byte[] bytes = (c + "  ").getBytes(UTF_8);
      if (Names.stableLetter(bytes, 0) > 0) {
        assertThat(Names.stableLetter(bytes, 0)).isEqualTo(bytes.length - 2);
        letters.add(String.valueOf(c));
      }
    }
    assertThat(letters).contains("é", "Ж", "表");
    Random random = new Random(1);
    for (String letter : letters) {
      String name = letter + "e" + letter + letters.get(random.nextInt(letters.size())) + letter;
      assertThat(Names.canonical(name)).isEqualTo(name);
    }
  }

  @Test
  void theQuickTestNeverPassesANameThatWouldChange() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50_000; trial++) {
      StringBuilder name = new StringBuilder();
      random.ints(1 + random.nextInt(7), 0, 9).forEach(i -> name.append("001.eE+-x".charAt(i)));
      if (Names.isCanonical(name.toString().getBytes(UTF_8), 0, name.length())) {
        assertThat(Names.canonical(name.toString())).isEqualTo(name.toString());
      }
    }
  }
}
