package cotejo.workbooks;

import cotejo.rules.sheet.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Two consumers' first two hours, in kWh, in the formats that other programs write. The date is merged, and the last row hidden. */
public final class Spreadsheets {
    public static final String HTML = """
<html><head><title>Portal</title><style>td {color: red}</style></head><body><h2>Consumo en kWh</h2>
<table><tr><td><table>
<tr><th rowspan=2>fecha<th rowspan=2>participante<th colspan=2>Energía (kWh)<tr><th>1<th>2
<tr><td rowspan="2">01/03/2025<td><a href="x">A&ntilde;il</a>&nbsp;<td x:num="1500">1,500<td>1500
<tr style="display: none"><td>B<td>250<td>500
</table></table></body></html>""";

    public static final String XML_2003 = """
<?xml version="1.0" encoding="ISO-8859-1"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="k"><NumberFormat ss:Format="0&quot; kWh&quot;"/></Style></Styles>
<Worksheet ss:Name="Demanda"><Table><Column ss:Index="4" ss:Span="1" ss:StyleID="k"/>
<Row ss:Index="3"><Cell ss:Index="2"><Data ss:Type="String">fecha</Data></Cell><Cell><Data ss:Type="String">participante</Data></Cell>
<Cell><Data ss:Type="String">00:00-01:00</Data></Cell><Cell><Data ss:Type="String">H2</Data></Cell></Row>
<Row><Cell ss:Index="2" ss:MergeDown="1"><Data ss:Type="DateTime">2025-03-01T00:00:00.000</Data></Cell>
<Cell><Data ss:Type="String">Añil</Data><Comment><Data>ojo</Data></Comment></Cell>
<Cell><Data ss:Type="Number">1500</Data></Cell><Cell ss:Formula="=RC[-1]"><Data ss:Type="Number">1500</Data></Cell></Row>
<Row ss:Hidden="1"><Cell ss:Index="3"><Data ss:Type="String">B</Data></Cell><Cell><Data ss:Type="Number">250</Data></Cell><Cell><Data ss:Type="Number">500</Data></Cell></Row>
</Table></Worksheet></Workbook>""";

    public static final String OPEN_DOCUMENT = """
<?xml version="1.0"?>
<office:document xmlns:office="urn:o" xmlns:table="urn:t" xmlns:text="urn:x"><office:body><office:spreadsheet><table:table table:name="Demanda">
<table:table-column table:number-columns-repeated="16384"/><table:table-header-rows><table:table-row>
<table:table-cell><text:p>fecha</text:p></table:table-cell><table:table-cell><text:p>participante</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="1"/><table:table-cell office:value-type="float" office:value="2"/></table:table-row></table:table-header-rows>
<table:table-row><table:table-cell table:number-rows-spanned="2" office:value-type="date" office:date-value="2025-03-01"/>
<table:table-cell><office:annotation><text:p>ojo</text:p></office:annotation><text:p>Añil</text:p></table:table-cell>
<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="1500"><text:p>1,500<text:s/>kWh</text:p></table:table-cell></table:table-row>
<table:table-row table:visibility="collapse"><table:covered-table-cell/><table:table-cell><text:p>B</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="250"><text:p>250 kWh</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="500"><text:p>500 kWh</text:p></table:table-cell></table:table-row>
<table:table-row table:number-rows-repeated="1048570"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
</table:table></office:spreadsheet></office:body></office:document>""";

    private Spreadsheets() {}

    public static InputFile ods(String content) {
        return zipped(
                "libro.ods",
                Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", content));
    }

    static InputFile zipped(String name, Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new InputFile(name, bytes.toByteArray());
    }
}
