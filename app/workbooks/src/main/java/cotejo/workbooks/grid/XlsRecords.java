package cotejo.workbooks.grid;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CodepageRecord;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.DimensionsRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.ExternSheetRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.PaletteRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.SupBookRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.hssf.record.WindowOneRecord;
import org.apache.poi.hssf.record.WindowTwoRecord;

/** Takes out of an .xls all that bears on no value. POI refuses a whole workbook for one format or drawing that it does not expect. */
final class XlsRecords {
    private static final int HEADER_BYTES = 4;

    private static final Set<Short> KEPT = Set.of(
            BOFRecord.sid,
            EOFRecord.sid,
            BoundSheetRecord.sid,
            CodepageRecord.sid,
            DateWindow1904Record.sid,
            WindowOneRecord.sid,
            FontRecord.sid,
            FormatRecord.sid,
            ExtendedFormatRecord.sid,
            PaletteRecord.sid,
            SSTRecord.sid,
            SupBookRecord.sid,
            ExternSheetRecord.sid,
            DimensionsRecord.sid,
            ColumnInfoRecord.sid,
            RowRecord.sid,
            MergeCellsRecord.sid,
            WindowTwoRecord.sid,
            NumberRecord.sid,
            RKRecord.sid,
            MulRKRecord.sid,
            BlankRecord.sid,
            MulBlankRecord.sid,
            LabelRecord.sid,
            LabelSSTRecord.sid,
            BoolErrRecord.sid,
            FormulaRecord.sid,
            StringRecord.sid,
            SharedFormulaRecord.sid,
            ArrayRecord.sid,
            TableRecord.sid);

    private XlsRecords() {}

    /** An encrypted stream is returned whole, since its key follows each byte's place. */
    static byte[] essential(byte[] stream) {
        ByteBuffer records = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        boolean keeping = false;
        int depth = 0;
        for (int at = 0; at + HEADER_BYTES <= stream.length; ) {
            short id = records.getShort(at);
            if (id == FilePassRecord.sid) {
                return stream;
            } else if (depth == 0 && id != BOFRecord.sid) {
                // Padding follows the last sheet.
                break;
            }
            int length = HEADER_BYTES + Short.toUnsignedInt(records.getShort(at + 2));
            depth += id == BOFRecord.sid ? 1 : 0;
            // A chart is a stream within its sheet's.
            keeping = id == ContinueRecord.sid ? keeping : depth == 1 && KEPT.contains(id);
            depth -= id == EOFRecord.sid ? 1 : 0;
            if (keeping) {
                kept.write(stream, at, length);
            }
            at += length;
        }
        return kept.toByteArray();
    }
}
