package cotejo.workbooks.write;

import cotejo.workbooks.grid.PoiLog;
import java.io.File;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Workbooks whose rows go to temporary files as they are written. */
final class Streamed {
    static {
        // POI's own folder there belongs to whichever user of the machine exported first, and shuts out the others.
        TempFile.setTempFileCreationStrategy(
                new DefaultTempFileCreationStrategy(new File(System.getProperty("java.io.tmpdir"))));
    }

    private Streamed() {}

    static SXSSFWorkbook workbook() {
        PoiLog.silence();
        return new SXSSFWorkbook();
    }
}
