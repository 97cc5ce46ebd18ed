package org.rosin.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rosin.model.project.Project;

class MigrationsTest {
  @Test
  void migrationsRunInOrderFromTheFormatOfTheFile() {
    var migrations = new Migrations(List.of(appending(" two"), appending(" three")));
    String text =
        "<project:Project xmlns:project=\"urn:rosin:project\" format=\"1\"><title>Crane and conveyor</title></project:Project>";
    Map.of(1, " two three", 2, " three", 3, "")
        .forEach(
            (format, added) -> {
              byte[] bytes =
                  migrations.upgrade(
                      text.replace("format=\"1\"", "format=\"" + format + "\"")
                          .getBytes(StandardCharsets.UTF_8),
                      "a");
              var project = (Project) new DocumentResource().read(bytes, "a");
              assertEquals("Crane and conveyor" + added, project.getTitle());
              assertEquals(3, project.getFormat());
            });
  }

  private static Migration appending(String word) {
    return root ->
        root.getElementsByTagName("title")
            .item(0)
            .appendChild(root.getOwnerDocument().createTextNode(word));
  }
}
