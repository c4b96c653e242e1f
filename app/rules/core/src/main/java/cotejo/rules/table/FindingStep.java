package cotejo.rules.table;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

record FindingStep(Finding finding) implements Step {
    @Override
    public Term term() {
        return Term.of(finding.kind().title().key());
    }

    @Override
    public List<?> about() {
        return Stream.ofNullable(finding.day()).toList();
    }

    @Override
    public Optional<?> result() {
        return Optional.of(finding.shownSubject());
    }

    @Override
    public Optional<Origin> source() {
        return Optional.ofNullable(finding.origin());
    }

    @Override
    public Optional<Clause> clause() {
        return Optional.ofNullable(finding.clause());
    }

    @Override
    public List<Message> notes() {
        return List.of(finding.message());
    }

    @Override
    public Optional<Message> gist() {
        return Optional.of(finding.message());
    }

    @Override
    public Footing footing() {
        return Footing.of(finding.stakes());
    }

    @Override
    public List<? extends Step> operands() {
        return finding.stakes();
    }
}
