package cotejo.benchmarks;

import cotejo.dispatch.check.Breach;
import cotejo.dispatch.check.Checker;
import cotejo.dispatch.check.Cost;
import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.solver.ChildSolver;
import cotejo.dispatch.solver.Found;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Highs;
import cotejo.dispatch.solver.Solver;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine;

/** Solves pglib-uc cases through the product's model, solver and checker, and the library's own formulation beside them. */
@CommandLine.Command(name = "app/bench uc", mixinStandardHelpOptions = true)
final class UnitCommitment implements Callable<Integer> {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE.json")
    private List<Path> files = List.of();

    @CommandLine.Option(names = "--gap", defaultValue = "0.01")
    private double gap;

    @CommandLine.Option(names = "--limit", defaultValue = "60", paramLabel = "SECONDS")
    private double limit;

    @CommandLine.Option(names = "--baseline", description = "Also solve FILE.mps.gz, with the same HiGHS.")
    private boolean baseline;

    private record Result(double objective, double bound, double seconds) {
        String line() {
            return String.format(Locale.ROOT, "objective=%.2f bound=%.2f seconds=%.2f", objective, bound, seconds);
        }
    }

    static int run(String[] arguments) {
        return new CommandLine(new UnitCommitment()).execute(arguments);
    }

    @Override
    public Integer call() throws IOException, Refusal {
        double logarithms = 0;
        for (Path file : files) {
            System.out.println(file.getFileName());
            Result theirs = baseline ? library(file) : null;
            Result ours = own(file);
            if (theirs != null) {
                logarithms += Math.log(theirs.seconds() / ours.seconds());
                System.out.println("baseline: " + theirs.line());
                if (file.equals(files.get(files.size() - 1))) {
                    System.out.printf(
                            Locale.ROOT,
                            "%.2f times as fast as the baseline (geometric mean of all)%n",
                            Math.exp(logarithms / files.size()));
                }
            }
            System.out.println(ours.line());
        }
        return 0;
    }

    /** From reading the file to the checker's verdict, with the child's start. The objective is the checker's. */
    private Result own(Path file) throws IOException, Refusal {
        long start = System.nanoTime();
        try (Solver solver = new ChildSolver()) {
            DispatchProblem problem = PglibCase.read(file);
            Optimum optimum = Optimum.of(problem, new Goal(gap, limit), solver, Progress.SILENT);
            List<Breach> breaches = Checker.check(problem, optimum.schedule(), Checker.EXACT);
            if (!breaches.isEmpty()) {
                throw new IllegalStateException("The checker refuses the schedule: " + breaches.get(0));
            }
            return new Result(
                    Cost.totalOf(problem, optimum.schedule()), optimum.bound(), (System.nanoTime() - start) / 1e9);
        }
    }

    /** Only the solving is timed. */
    private Result library(Path file) throws IOException {
        Path plain = Files.createTempFile("cotejo-bench", ".mps");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(
                        file.resolveSibling(FilenameUtils.getBaseName(file.toString()) + ".mps.gz")));
                Highs highs = new Highs()) {
            Files.copy(in, plain, StandardCopyOption.REPLACE_EXISTING);
            highs.set("mip_rel_gap", gap).set("time_limit", limit).read(plain);
            long start = System.nanoTime();
            Found found = highs.run();
            return new Result(found.objective(), found.bound(), (System.nanoTime() - start) / 1e9);
        } finally {
            Files.delete(plain);
        }
    }
}
