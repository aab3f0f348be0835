package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Html.open;
import static dev.panelgen.emit.html.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table that leaves out its empty columns. Each cell knows its heading, to show it on a narrow screen. */
final class Grid {
    private final List<String> headings;
    private final List<List<Html>> rows = new ArrayList<>();

    Grid(String... headings) {
        this.headings = List.of(headings);
    }

    void row(Object... cells) {
        rows.add(Arrays.stream(cells).map(cell -> Html.all(cell)).toList());
    }

    Html html() {
        if (rows.isEmpty()) {
            return Html.NOTHING;
        }
        List<Integer> used = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return tag(
                "div.scroll",
                tag(
                        "table.grid",
                        tag("thead", tag("tr", used.stream().map(column -> tag("th", headings.get(column))))),
                        tag("tbody", rows.stream().map(row -> line(row, used)))));
    }

    private Html line(List<Html> row, List<Integer> columns) {
        return tag(
                "tr",
                columns.stream()
                        .map(column -> open("td")
                                .with("data-heading", headings.get(column))
                                .of(row.get(column))));
    }
}
