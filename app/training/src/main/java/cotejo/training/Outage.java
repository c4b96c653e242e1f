package cotejo.training;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import cotejo.training.PlantStack.Clearing;
import cotejo.training.PlantStack.Output;
import cotejo.training.PlantStack.Plant;
import java.util.ArrayList;
import java.util.List;

/**
 * A plant is lost, and each reserve answers in its turn. It adds up powers, and models no frequency.
 *
 * @param rro the MW that the cheapest plant keeps free
 * @param fastReserve whether the dearest plant stands by, which keeps it out of the dispatch (NCC-8 A.8.3.10)
 */
public record Outage(PlantStack stack, double demand, double rro, boolean fastReserve, Plant lost) {
    /** In the order in which they answer. */
    public enum Reserve implements Worded {
        REGULATING("picture.regulating", "picture.inSeconds"),
        OPERATING("picture.operating", "picture.inMinutes"),
        FAST("picture.fast", "picture.inHalfAnHour");

        private final String name;
        private final String moment;

        Reserve(String name, String moment) {
            this.name = name;
            this.moment = moment;
        }

        @Override
        public Message message() {
            return Message.of(name);
        }

        public Message moment() {
            return Message.of(moment);
        }
    }

    /** What a reserve gives, and what is still missing once it has. */
    public record Response(Reserve reserve, double mw, double missing) {}

    public Clearing before() {
        return stack.clear(
                stack.plants().stream()
                        .filter(plant -> !(fastReserve && plant.equals(stack.dearest())))
                        .toList(),
                demand,
                rro);
    }

    public List<Output> survivors() {
        return before().running().stream()
                .filter(output -> !output.plant().equals(lost))
                .toList();
    }

    public List<Response> responses() {
        List<Response> responses = new ArrayList<>();
        double missing = before().unserved() + before().outputOf(lost);
        for (Reserve reserve : Reserve.values()) {
            double given = Math.min(missing, held(reserve));
            missing -= given;
            responses.add(new Response(reserve, given, missing));
        }
        return responses;
    }

    public double missingAfter(Reserve reserve) {
        return responses().stream()
                .filter(response -> response.reserve() == reserve)
                .findFirst()
                .orElseThrow()
                .missing();
    }

    /** The new dispatch without the lost plant, which frees the reserves for the next time. */
    public Clearing after() {
        return stack.clear(
                stack.plants().stream().filter(plant -> !plant.equals(lost)).toList(), demand, rro);
    }

    /** A reserve is lost with the plant that held it. */
    private double held(Reserve reserve) {
        return switch (reserve) {
            case REGULATING ->
                stack.regulating()
                        * survivors().stream().mapToDouble(Output::mw).sum();
            case OPERATING -> lost.equals(stack.cheapest()) ? 0 : rro;
            case FAST ->
                fastReserve && !lost.equals(stack.dearest()) ? stack.dearest().mw() : 0;
        };
    }
}
