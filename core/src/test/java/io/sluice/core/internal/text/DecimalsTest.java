package io.sluice.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.internal.text.Decimals.Mark;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private static double plain(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return Decimals.plain(bytes, 0, bytes.length);
  }

  @Test
  void roundsAsTheJdkDoesEvenNearTies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50_000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      MathContext digits = new MathContext(1 + random.nextInt(24));
      String exactTie = ((1L << 52) + random.nextLong(1L << 52)) + ".5";
      for (String text :
          List.of(
              "" + value,
              tie.round(digits).toString(),
              tie.round(digits).toPlainString(),
              exactTie)) {
        assertThat(plain(text)).as(text).isEqualTo(Double.parseDouble(text));
      }
    }
  }

  @Test
  void refusesWhatIsNotADecimalNumber() {
    for (String text :
        List.of("", "-", ".", "e5", "1e", "1e+", "1.2.3", "1f", "0x1", "NaN", "1 2")) {
      assertThat(plain(text)).as(text).isNaN();
    }
    assertThat(plain("1e99999999999")).isInfinite();
  }

  @Test
  void aDoubtfulMarkIsSettledByTheColumnOrNotAtAll() {
    assertThat(Decimals.markOf(List.of("1,234", "2,5"), Mark.LIKELY_POINT)).isEqualTo(Mark.COMMA);
    assertThat(Decimals.markOf(List.of("1,234,567"), Mark.LIKELY_COMMA)).isEqualTo(Mark.POINT);
    assertThat(Decimals.markOf(List.of("1,234"), Mark.LIKELY_POINT)).isEqualTo(Mark.LIKELY_POINT);
    assertThat(Decimals.parse("1,234", Mark.POINT)).isEqualTo(1234);
    assertThat(Decimals.parse("1,234", Mark.COMMA)).isEqualTo(1.234);
    assertThat(Decimals.parse("1,234", Mark.LIKELY_POINT)).isNaN();
    assertThat(Decimals.parse("1.234", Mark.LIKELY_COMMA)).isNaN();
    assertThat(Decimals.parse("−1\u00a0234,5", Mark.LIKELY_POINT)).isEqualTo(-1234.5);
  }
}
