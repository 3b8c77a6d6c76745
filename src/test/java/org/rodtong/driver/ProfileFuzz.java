package org.rodtong.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.rodtong.fuzz.FuzzTarget;

/** A profile's text. No link is opened. */
public final class ProfileFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Profile.shippedNames().stream()
        .map(name -> Profile.shippedText(name).replaceAll("(?m)\\h*# .*$", "").getBytes(UTF_8))
        .toList();
  }

  @Override
  public void read(byte[] input) {
    Profile profile = Profile.parse(new String(input, UTF_8), "rig.toml");
    assertThat(profile.tong().ratedTorque().si()).isFinite().isPositive();
    assertThat(profile.tong().ratedPressure().si()).isFinite().isPositive();
    assertThat(profile.silenceLimit(Input.PRESSURE)).isPositive();
    if (profile.has(Output.RUN) && profile.watchdog() == null) {
      assertThat(profile.warnings()).anyMatch(warning -> warning.contains("watchdog"));
    }
  }
}
