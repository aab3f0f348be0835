package dev.panelgen.simulator.touch;

import java.util.List;

/**
 * What a chip is about to encode.
 *
 * @param contacts the fingers that touch, in the order in which they came, and then those that lifted
 */
record Report(List<Contact> contacts, boolean allOnes, boolean impossibleCount) {
    List<Contact> touching() {
        return contacts.stream().filter(Contact::isTouching).toList();
    }
}
