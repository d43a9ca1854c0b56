package io.starloom.extract.profiling.draft;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelatedFilesDraftTest extends DraftTestBase {

    @Test
    void keysAreFoundByNameOrElseByValuesAndEventsAreFactsToo() {
        Model model = draft(
                "guests.csv", csv("id,name", 50, row -> List.of(row + 1, name("Guest", row))),
                "bookings.csv",
                        csv(
                                "id,user_id,booked,status",
                                120,
                                row -> List.of(
                                        row + 1, 1 + random.nextInt(50), day(row), name("Status", random.nextInt(3)))),
                "payments.csv",
                        csv(
                                "id,booking_id,amount",
                                200,
                                row -> List.of(row + 1, 1 + random.nextInt(120), random.nextInt(900))));

        assertThat(model.name()).isEqualTo("bookings");
        assertThat(Names.of(model.facts())).containsExactly("payment", "booking");
        assertThat(dimensions(model)).containsExactly("guest: [id] [name]", "booking: [id] [status]");
        assertThat(sourced(model, "booking").parents())
                .extracting(Role::dimension)
                .containsExactly("guest", "date");
    }

    @Test
    void smallNumbersAloneAreNoReference() {
        Model model = draft(
                "guests.csv", csv("id,name", 50, row -> List.of(row + 1, name("Guest", row))),
                "sales.csv", csv("till_id,nights", 90, row -> List.of(1 + row % 3, 1 + random.nextInt(50))));

        assertThat(dimensions(model)).containsExactly("till: [till_id] []");
    }

    @Test
    void filesWithTheSameHeadersAreOneSourceOfTheWiderType() {
        Model model = draft("jan.csv", "on,amount\n2024-01-01,5\n", "feb.csv", "on,amount\n2024-02-01,5.25\n");

        assertThat(model.sources()).singleElement().satisfies(source -> {
            assertThat(source.inputs()).hasSize(2);
            assertThat(source.declaredType("amount")).contains(Type.parse("decimal(24,2)"));
        });
    }

    @Test
    void aCircleIsBrokenAOneToOneTableIsReachedAndAManyToManyOneStandsAlone() {
        Model model = draft(
                "stores.csv", csv("store_id,manager_clerk_id", 3, row -> List.of(row + 1, row + 1)),
                "clerks.csv", csv("clerk_id,store_id", 9, row -> List.of(row + 1, 1 + row % 3)),
                "books.csv", csv("book_id,title", 20, row -> List.of(row + 1, name("Title", row))),
                "genres.csv", csv("genre_id,genre", 4, row -> List.of(row + 1, name("Genre", row))),
                "authors.csv", csv("author_id,author", 6, row -> List.of(row + 1, name("Author", row))),
                "book_genres.csv", csv("book_id,genre_id", 20, row -> List.of(row + 1, 1 + row % 4)),
                "book_authors.csv", csv("book_id,author_id", 30, row -> List.of(1 + row % 20, 1 + row % 6)),
                "sales.csv",
                        csv(
                                "book_id,clerk_id,amount",
                                90,
                                row -> List.of(1 + row % 20, 1 + row % 9, random.nextInt(90))));

        assertThat(Names.of(model.facts())).containsExactly("sale", "book_author");
        assertThat(Names.of(sourced(model, "book").parents())).containsExactly("book_genre");
        assertThat(Names.of(sourced(model, "book_genre").parents())).containsExactly("genre");
        assertThat(dimensions(model)).contains("store: [store_id] [manager_clerk_id]");
    }
}
