package cotejo.dispatch.solver;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that Cotejo calls. Each method is the function of its name, after {@code Highs_}. */
interface HighsLibrary extends Library {
    HighsLibrary LOADED = Native.load(
            "cotejo-highs", HighsLibrary.class, Map.of(Library.OPTION_FUNCTION_MAPPER, (com.sun.jna.FunctionMapper)
                    (library, method) -> "Highs_" + method.getName()));

    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    Pointer create();

    void destroy(Pointer highs);

    int passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int[] integrality);

    int readModel(Pointer highs, String file);

    int setBoolOptionValue(Pointer highs, String name, int value);

    /** It parses the text for an option of any type. */
    int setStringOptionValue(Pointer highs, String name, String value);

    int changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    int addRow(Pointer highs, double lower, double upper, int entries, int[] index, double[] value);

    int clearSolver(Pointer highs);

    int setSolution(
            Pointer highs,
            double[] values,
            @Nullable Pointer rowValues,
            @Nullable Pointer duals,
            @Nullable Pointer rowDuals);

    int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    int startCallback(Pointer highs, int type);

    Pointer getCallbackDataOutItem(Pointer out, String name);

    int run(Pointer highs);

    int getModelStatus(Pointer highs);

    int getNumCol(Pointer highs);

    int getNumRow(Pointer highs);

    double getObjectiveValue(Pointer highs);

    int getDoubleInfoValue(Pointer highs, String name, double[] value);

    int getIntInfoValue(Pointer highs, String name, int[] value);

    int getSolution(Pointer highs, double[] values, double[] duals, double[] rowValues, double[] rowDuals);
}
