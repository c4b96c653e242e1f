package cotejo.benchmarks;

/** What is measured, in how large a heap, and how many times in one JVM. */
enum Workload {
    PEER("fastexcel-reader reads the month", 512, 6),
    MONTH("Cotejo: the month, from workbook to all tables", 512, 6),
    STATEMENT("Cotejo: the month's statement, once loaded", 512, 21),
    DIAGNOSIS("Cotejo: a filing with three errors diagnosed", 512, 3),

    YEAR("Cotejo: twelve months, from workbooks to all tables", 1024, 2),
    STORE_YEAR("Cotejo: twelve months imported into a case", 1024, 1),
    OPEN_YEAR("Cotejo: that case opened, to all tables of a month", 1024, 1),
    REVIEW_YEAR("Cotejo: that case opened, to all tables of the year", 2048, 1),
    DISPATCH_DAY("Cotejo: a daily programme dispatched to 0.1 %", 512, 1),
    DISPATCH_WEEK("Cotejo: a week dispatched to 0.5 %", 512, 1),
    SIMULATION("Cotejo: a seasonal year simulated and stored", 1024, 1),
    OPERATION("Cotejo: a month's checks of the operation, once loaded", 1024, 11),
    PROGRAMMES("Cotejo: daily programmes imported into a case", 1024, 1);

    private final String title;
    private final int heapMegabytes;
    private final int runs;

    Workload(String title, int heapMegabytes, int runs) {
        this.title = title;
        this.heapMegabytes = heapMegabytes;
        this.runs = runs;
    }

    String title() {
        return title;
    }

    int heapMegabytes() {
        return heapMegabytes;
    }

    int runs() {
        return runs;
    }
}
