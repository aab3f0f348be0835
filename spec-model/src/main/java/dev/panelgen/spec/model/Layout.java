package dev.panelgen.spec.model;

import java.util.ArrayList;
import java.util.List;

/** The bytes that follow a DCS command, or that it returns. */
public sealed interface Layout {
    /** {@return the layout of no bytes at all} */
    static Layout none() {
        return new Words(List.of());
    }

    /** {@return the full number of bytes; {@link Integer#MAX_VALUE} where there is no bound} */
    int length();

    /** {@return the value of each field that the bytes reach, in order} */
    default List<Setting> decode(List<Integer> bytes) {
        return List.of();
    }

    /**
     * Words made of fields.
     *
     * @param words in the order of the wire
     */
    record Words(List<Word> words) implements Layout {
        @Override
        public int length() {
            return words.stream().mapToInt(Word::bytes).sum();
        }

        /** {@return the fields of all words} */
        public List<Field> fields() {
            return words.stream().flatMap(word -> word.fields().stream()).toList();
        }

        /** {@return the value of each word that the bytes hold whole} */
        public List<Long> split(List<Integer> bytes) {
            List<Long> values = new ArrayList<>();
            int next = 0;
            for (Word word : words) {
                if (next + word.bytes() > bytes.size()) {
                    break;
                }
                long value = 0;
                for (int i = 0; i < word.bytes(); i++) {
                    value = value << 8 | bytes.get(next++);
                }
                values.add(value);
            }
            return values;
        }

        @Override
        public List<Setting> decode(List<Integer> bytes) {
            List<Setting> settings = new ArrayList<>();
            List<Long> values = split(bytes);
            for (int i = 0; i < values.size(); i++) {
                for (Field field : words.get(i).fields()) {
                    settings.add(new Setting(field, field.extract(values.get(i))));
                }
            }
            return settings;
        }
    }

    /**
     * Plain bytes, such as a gamma table.
     *
     * @param masks the documented bits of each byte
     */
    record Bytes(List<Integer> masks) implements Layout {
        @Override
        public int length() {
            return masks.size();
        }
    }

    /** Any number of bytes: pixels, or the parameters of a command that is not documented. */
    record Stream() implements Layout {
        @Override
        public int length() {
            return Integer.MAX_VALUE;
        }
    }

    /**
     * A field and the value that it was given.
     *
     * @param field the field
     * @param value its value
     */
    record Setting(Field field, long value) {
        /** {@return the field's name and its value, by name where it has one} */
        @Override
        public String toString() {
            return field.name() + "=" + field.nameOf(value).orElse(Long.toString(value));
        }
    }
}
