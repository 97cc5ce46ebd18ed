package org.rosin.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.InputException;
import org.rosin.core.chart.BarChart;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.units.UnitSystem;
import org.w3c.dom.Document;

class PicturesTest {
  private static Document parsed(Chart chart) throws Exception {
    byte[] svg =
        Pictures.svg(ChartFigure.of(chart), 600, 400, SampleCharts.SI)
            .getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  @Test
  void linesAreVectorsAndAHeatMapIsAnImage() throws Exception {
    assertEquals(0, parsed(SampleCharts.stacked()).getElementsByTagName("image").getLength());
    HeatMap map = SampleCharts.map(new double[][] {{1, 2}}, new boolean[0][]);
    assertEquals(
        2, parsed(map).getElementsByTagName("image").getLength(), "the map and its colour bar");
  }

  @Test
  void usersTextStaysText() throws Exception {
    String name = "<script>a & b</script> font-family=\"x";
    var bar = new BarChart.Bar("bell\u0007 \uFFFF", 0, 1);
    Document svg = parsed(new BarChart("", name, SampleCharts.HEAT, List.of(bar)));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains(name));
  }

  @Test
  void theEndingChoosesTheFormat(@TempDir Path folder) throws IOException {
    Figure figure = ChartFigure.of(SampleCharts.bars());
    Path png = folder.resolve("a.PNG");
    Pictures.write(png, figure, 300, 200, new Look(UnitSystem.SI, Theme.DARK, ""));
    BufferedImage image = ImageIO.read(png.toFile());
    assertEquals(600, image.getWidth());
    assertEquals(Theme.DARK.paper().getRGB(), image.getRGB(0, 0));
    Path gif = folder.resolve("a.gif");
    assertThrows(
        InputException.class, () -> Pictures.write(gif, figure, 300, 200, SampleCharts.SI));
    assertFalse(Files.exists(gif));
  }
}
