package org.rosin.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Node;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.rosin.ui.Skin;

/** Fits a table to a width: chooses its columns, and breaks its cells into lines. */
final class TableGrid {
  private static final int GAP = 18;

  private final GC gc;
  private final List<List<List<TextRun>>> rows = new ArrayList<>();
  private final int[] widths;

  TableGrid(TableBlock table, GC gc, int room) {
    this.gc = gc;
    for (Node part : TextRun.children(table)) {
      for (Node row : TextRun.children(part)) {
        Font font = rows.isEmpty() ? Skin.bold() : JFaceResources.getDefaultFont();
        rows.add(
            TextRun.children(row).stream()
                .map(cell -> TextRun.of(cell, font).stream().flatMap(TextRun::words).toList())
                .toList());
      }
    }
    int[] least = measure(words -> words.max().orElse(0));
    int[] most = measure(IntStream::sum);
    // Each column gets its longest word. The spare width is shared in proportion to the square root
    // of the further width that a column needs.
    widths = least.clone();
    int spare = room - GAP * least.length - IntStream.of(least).sum();
    double claims =
        IntStream.range(0, least.length).mapToDouble(c -> Math.sqrt(most[c] - least[c])).sum();
    List<Integer> modestFirst =
        IntStream.range(0, least.length)
            .boxed()
            .sorted(Comparator.comparingInt(c -> most[c] - least[c]))
            .toList();
    for (int c : modestFirst) {
      double claim = Math.sqrt(most[c] - least[c]);
      int extra =
          claim == 0 ? 0 : (int) Math.max(0, Math.min(most[c] - least[c], spare * claim / claims));
      widths[c] += extra;
      spare -= extra;
      claims -= claim;
    }
  }

  private int[] measure(ToIntFunction<IntStream> ofWords) {
    return IntStream.range(0, rows.get(0).size())
        .map(
            column ->
                rows.stream()
                    .mapToInt(
                        row ->
                            ofWords.applyAsInt(
                                row.get(column).stream().mapToInt(word -> word.width(gc))))
                    .max()
                    .orElse(0))
        .toArray();
  }

  int rowCount() {
    return rows.size();
  }

  /** Where each column after the first starts. */
  List<Integer> tabs() {
    return IntStream.range(1, widths.length)
        .mapToObj(column -> IntStream.of(widths).limit(column).sum() + GAP * column)
        .toList();
  }

  /** The lines of a row, with tabs between the columns. */
  List<List<TextRun>> lines(int row) {
    List<List<List<TextRun>>> cells =
        IntStream.range(0, widths.length)
            .mapToObj(column -> wrap(rows.get(row).get(column), widths[column]))
            .toList();
    var lines = new ArrayList<List<TextRun>>();
    for (int at = 0; at < cells.stream().mapToInt(List::size).max().orElse(0); at++) {
      var line = new ArrayList<TextRun>();
      for (List<List<TextRun>> cell : cells) {
        line.add(new TextRun("\t", JFaceResources.getDefaultFont(), ""));
        line.addAll(at < cell.size() ? cell.get(at) : List.of());
      }
      lines.add(line.subList(1, line.size()));
    }
    return lines;
  }

  private List<List<TextRun>> wrap(List<TextRun> words, int width) {
    var lines = new ArrayList<List<TextRun>>();
    int used = 0;
    for (TextRun word : words) {
      int needed = word.width(gc);
      if (lines.isEmpty() || used + needed > width) {
        lines.add(new ArrayList<>());
        used = 0;
      }
      lines.get(lines.size() - 1).add(word);
      used += needed;
    }
    return lines;
  }
}
