package dev.panelgen.diff;

/**
 * One line of a report.
 *
 * @param before empty for something new
 * @param after empty for something that is gone
 * @param remark what it means, such as "tightened"; may be empty
 */
record Change(Topic topic, String subject, String before, String after, String remark) {
    static final String BREAKING = "breaking";

    Change {
        subject = oneLine(subject);
        before = oneLine(before);
        after = oneLine(after);
        remark = oneLine(remark);
    }

    boolean isBreaking() {
        return topic == Topic.API && remark.startsWith(BREAKING);
    }

    /** Spec text must not break a row or steer a terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
    }
}
