package org.rodtong.console;

import java.util.List;
import java.util.Objects;
import javafx.scene.image.Image;
import javafx.scene.text.Font;

/** The font, the styles and the icon. */
final class Artwork {
  private static final String FONTS = "/com/formdev/flatlaf/fonts/roboto/Roboto-";
  private static final int ICON_PX = 64;

  private Artwork() {}

  static void loadFonts() {
    for (String weight : List.of("Regular", "Bold")) {
      Font.loadFont(address(FONTS + weight + ".ttf"), 14);
    }
  }

  static String stylesheet() {
    return address("console.css");
  }

  static Image icon() {
    return new Image(address("icon.png"), ICON_PX, ICON_PX, true, true);
  }

  private static String address(String resource) {
    return Objects.requireNonNull(Artwork.class.getResource(resource), resource).toExternalForm();
  }
}
