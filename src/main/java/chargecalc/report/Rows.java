package chargecalc.report;

import chargecalc.units.Cancelled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table of plain values. Its rows may be made as they are read, so that a long one takes no memory. */
public record Rows(List<String> columns, Iterable<List<@Nullable Object>> rows) {
    public static <T> Rows of(List<String> columns, Iterable<T> items, Function<T, List<@Nullable Object>> row) {
        return new Rows(columns, lazily(items, row));
    }

    /** One row for each object, of the plain values that the first has. */
    public static Rows of(List<Fields> objects) {
        List<String> columns = new ArrayList<>();
        if (!objects.isEmpty()) {
            objects.get(0).entries().forEach((key, value) -> {
                if (Fields.isPlain(value)) {
                    columns.add(key);
                }
            });
        }
        return of(columns, objects, fields -> {
            List<@Nullable Object> row = new ArrayList<>();
            columns.forEach(column -> row.add(fields.entries().get(column)));
            return row;
        });
    }

    public static List<@Nullable Object> row(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    public static <T, R> Iterable<R> lazily(Iterable<T> items, Function<T, R> mapping) {
        return () -> new Iterator<>() {
            private final Iterator<T> source = items.iterator();

            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public R next() {
                Cancelled.check();
                return mapping.apply(source.next());
            }
        };
    }

    public Fields fields(List<@Nullable Object> row) {
        Fields fields = new Fields();
        for (int i = 0; i < columns.size(); i++) {
            fields.put(columns.get(i), row.get(i));
        }
        return fields;
    }
}
