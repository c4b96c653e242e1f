package cotejo.desktop.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.settlement.Service;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Narrows a call to one participant's own tables, perhaps with another offer price. */
final class ParticipantOptions {
    @CommandLine.Option(names = "--participant", paramLabel = "CODE")
    private @Nullable String code;

    @CommandLine.Option(names = "--rro-price", paramLabel = "UNIT=PRICE")
    private @Nullable String rroPrice;

    @CommandLine.Option(names = "--rra-price", paramLabel = "UNIT=PRICE")
    private @Nullable String rraPrice;

    /** The way to fill a table once its source is open. */
    interface Filling<R> {
        Table<R> of(Review review) throws WrongCall;
    }

    /** A table that the call may ask for. */
    record Choice<R>(ResultTable<R> declaration, Filling<R> filling) {}

    boolean isGiven() throws WrongCall {
        if (code == null && (rroPrice != null || rraPrice != null)) {
            throw new WrongCall(
                    Message.of("cli.needsParticipant").with("name", rroPrice != null ? "--rro-price" : "--rra-price"));
        }
        return code != null;
    }

    Choice<?> table(String words) throws WrongCall {
        String name = TableTitles.nameOf(words);
        Optional<ResultTable<?>> own = Remuneration.TABLES.stream()
                .filter(table -> Names.fold(table.name()).equals(Names.fold(name)))
                .findFirst();
        if (own.isPresent() && !isGiven()) {
            throw new WrongCall(Message.of("cli.needsParticipant").with("name", name));
        }
        if (own.isPresent()) {
            return narrowed(own.get());
        }
        String known = Stream.concat(
                        Catalogue.TABLES.stream().map(Tables.Entry::declaration), Remuneration.TABLES.stream())
                .map(ResultTable::name)
                .collect(joining(", "));
        Tables.Entry<?> entry = Catalogue.table(name)
                .orElseThrow(() -> new WrongCall(
                        Message.of("cli.unknownTable").with("name", name).with("known", known)));
        return isGiven() ? narrowed(entry.declaration()) : whole(entry);
    }

    Remuneration view(Review review) throws WrongCall {
        return view(review, new ParticipantCode(Names.trim(requireNonNull(code))));
    }

    static Remuneration view(Review review, ParticipantCode participant) throws WrongCall {
        if (!Remuneration.participants(review).contains(participant)) {
            throw new WrongCall(Message.of("cli.unknownParticipant")
                    .with("name", participant)
                    .with("period", review.span())
                    .with("known", Remuneration.participants(review)));
        }
        return new Remuneration(review, participant);
    }

    Optional<OtherPrice> supposed(Remuneration view) throws WrongCall {
        if (rroPrice != null && rraPrice != null) {
            throw new WrongCall(Message.of("cli.onePrice"));
        }
        String given = rroPrice != null ? rroPrice : rraPrice;
        if (given == null) {
            return Optional.empty();
        }
        Service service = rroPrice != null ? Service.RRO : Service.RRA;
        String unit = StringUtils.substringBeforeLast(given, "=");
        OtherPrice.Offer offer = OtherPrice.offers(view.review()).stream()
                .filter(each -> each.equals(new OtherPrice.Offer(service, new UnitCode(unit), view.participant())))
                .findFirst()
                .orElseThrow(() -> new WrongCall(Message.of("cli.noSuchOffer")
                        .with("participant", view.participant())
                        .with("service", service)
                        .with("unit", unit)));
        try {
            return Optional.of(
                    new OtherPrice(offer, offer.priceColumn().parse(StringUtils.substringAfterLast(given, "="))));
        } catch (BadValue e) {
            throw new WrongCall(Message.of("text.located").with("place", given).with("cause", e.reason()));
        }
    }

    private static <R> Choice<R> whole(Tables.Entry<R> entry) {
        return new Choice<>(entry.declaration(), entry::of);
    }

    @SuppressWarnings("unchecked") // The table found has this very declaration.
    private <R> Choice<R> narrowed(ResultTable<R> declaration) {
        return new Choice<>(declaration, review -> {
            Remuneration view = view(review);
            List<Table<?>> tables = view.tables(supposed(view), declaration::equals);
            return (Table<R>) tables.stream()
                    .filter(table -> table.declaration().equals(declaration))
                    .findFirst()
                    .orElseThrow(() -> new WrongCall(Message.of("cli.unknownTable")
                            .with("name", declaration.name())
                            .with(
                                    "known",
                                    tables.stream()
                                            .map(table -> table.declaration().name())
                                            .collect(joining(", ")))));
        });
    }
}
