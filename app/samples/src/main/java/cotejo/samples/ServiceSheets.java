package cotejo.samples;

import static java.util.Objects.requireNonNull;

import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.CallPurpose;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import java.time.LocalDate;
import java.util.List;

/** Regulating reserve, investments, reactive power and interruptible demand. */
record ServiceSheets(World world, SampleBook book) {
    /** The sheet has a row for each unit and hour, so a market of national size gets only its first days. */
    private static final int MOST_ROWS_A_DAY_FOR_A_WHOLE_MONTH = 24 * 40;

    /** An order to shed a third of a user's load in hours 19 and 20. */
    record Call(String user, int day, CallPurpose purpose, boolean complied) {}

    static final List<Call> CALLS = List.of(
            new Call("GU02", 24, CallPurpose.NATIONAL, true),
            new Call("GU03", 25, CallPurpose.NATIONAL, false),
            new Call("GU02", 26, CallPurpose.REGIONAL, true));

    /** The share of its usual load that a user draws. */
    static double drawn(String user, LocalDate day, int hour) {
        return (hour == 19 || hour == 20)
                        && CALLS.stream()
                                .anyMatch(call -> call.complied()
                                        && call.user().equals(user)
                                        && call.day() == day.getDayOfMonth())
                ? 0.65
                : 1;
    }

    void write() {
        regulating();
        SampleBook.Page blackStart = book.table("ArranqueNegro", "unidad", "vnra_usd", "combustible_usd");
        blackStart.add(world.plants().get(0).code(), 640_000);
        blackStart.add(world.fastReserve().get(1).code(), 1_450_000, 90_000);
        book.table("InversionAGC", "unidad", "inversion_usd")
                .add(world.plants().get(1).code(), 185_000);
        reactive();
        interruptible();
    }

    private void regulating() {
        Dice dice = world.dice("regulante");
        SampleBook.Page page = book.table("ReservaRegulante", "fecha", "hora", "unidad", "disponible_mw");
        for (LocalDate day : world.plants().size() * 24 > MOST_ROWS_A_DAY_FOR_A_WHOLE_MONTH
                ? world.days().subList(0, 2)
                : world.days()) {
            for (int hour : EnergySheets.HOURS) {
                Dispatch dispatch = Dispatch.of(world, day, hour);
                for (Plant plant : world.plants(each -> dispatch.of(each) > 0 && !each.is(Technology.IMPORT))) {
                    boolean governed = !plant.is(Technology.SOLAR) && !plant.is(Technology.WIND);
                    page.add(
                            day,
                            hour,
                            plant.code(),
                            governed ? Dice.round(dispatch.of(plant) * dice.between(0.026, 0.038, 3), 2) : 0);
                }
            }
        }
    }

    private void reactive() {
        LocalDate day = world.month().atDay(18);
        SampleBook.Page units =
                book.table("ReactivaUnidades", "fecha", "hora", "unidad", "requerida_mvar", "entregada_mvar");
        SampleBook.Page consumers =
                book.table("ReactivaConsumidores", "fecha", "hora", "participante", "consumida_mvar");
        SampleBook.Page costs = book.table("CostosReactiva", "fecha", "hora", "participante", "costo_usd");
        for (int hour : List.of(19, 20)) {
            units.add(day, hour, world.plants().get(1).code(), 12, hour - 11);
            consumers.add(day, hour, "DIS03", Dice.round(load("DIS03", day, hour) * 0.53, 2));
            costs.add(day, hour, world.plants().get(0).owner(), 420);
        }
    }

    private void interruptible() {
        LocalDate year = new Span.OneMonth(world.month()).seasonalYear().first();
        book.table("Parametros", "nombre", "valor").add("primer_escalon_falla", 480);
        SampleBook.Page offers =
                book.table("OfertasDI", "participante", "bloque", "desde", "mw", "precio", "aviso_minutos");
        SampleBook.Page files = book.table(
                "HabilitacionDI",
                "participante",
                "alta_tension",
                "meses_de_registros",
                "horas_de_respaldo",
                "prueba_superada");
        List<String> users = List.of("GU03", "GU02");
        for (String user : users) {
            offers.add(
                    user,
                    "A",
                    year,
                    Dice.round(load(user, world.month().atDay(24), 19) / 3, 1),
                    260 + 60 * users.indexOf(user),
                    45);
            files.add(user, "si", 24, 6, year.minusMonths(5));
        }
        SampleBook.Page calls = book.table(
                "ConvocatoriasDI",
                "participante",
                "bloque",
                "inicio",
                "fin",
                "destino",
                "cumplio",
                "precio_mer",
                "estimada_mwh");
        for (Call call : CALLS) {
            LocalDate day = world.month().atDay(call.day());
            calls.add(
                    call.user(),
                    "A",
                    day.atTime(18, 0),
                    day.atTime(20, 0),
                    call.purpose(),
                    call.complied(),
                    call.purpose() == CallPurpose.REGIONAL ? 214.3 : "",
                    BusinessDays.includes(day) ? "" : Dice.round(load(call.user(), day, 19) * 0.6, 1));
        }
    }

    private double load(String user, LocalDate day, int hour) {
        return world.demand(day, hour) * requireNonNull(world.consumers().get(user));
    }
}
