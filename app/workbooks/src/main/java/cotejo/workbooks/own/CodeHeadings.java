package cotejo.workbooks.own;

import cotejo.rules.text.Names;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where codes go across, tells them from headings that name a value, a remark or a whole system. */
final class CodeHeadings {
    private static final Set<String> OF_A_VALUE = Set.of(
            ("demanda generacion energia potencia consumo produccion inyeccion retiro carga valor valores lectura medicion medida medido cantidad dato "
                            + "activa reactiva aparente neta neto bruta bruto entregada entregado recibida recibido generada generado consumida horaria horario real programada promedio media maxima "
                            + "precio poe costo monto tension voltaje corriente frecuencia factor fp observaciones observacion comentario comentarios nota notas estado calidad nombre tipo unidad unidades um moneda zona "
                            + "exportacion exportaciones importacion importaciones intercambio intercambios perdidas dia semana mes ano anio "
                            + "value energy power load demand generation output reading status quality unit active net de del la en y")
                    .split(" ", -1));
    private static final Set<String> OF_THE_WHOLE =
            Set.of("total", "totales", "suma", "sni", "sistema", "nacional", "pais", "system", "sum");
    private static final Pattern OTHER_QUANTITY =
            Pattern.compile("(?i)(?<!\\p{L})[km]va(rh?|h)?(?!\\p{L})|[(\\[](k?V|A|Hz|%|°C)[)\\]]");

    private CodeHeadings() {}

    static boolean isTotal(String heading) {
        List<String> words = words(heading);
        return Headings.isTotal(heading)
                || (words.stream().anyMatch(OF_THE_WHOLE::contains)
                        && words.stream().allMatch(word -> OF_THE_WHOLE.contains(word) || OF_A_VALUE.contains(word)));
    }

    static boolean namesAValue(String heading) {
        return OF_A_VALUE.containsAll(words(heading))
                || OTHER_QUANTITY.matcher(heading).find();
    }

    private static List<String> words(String heading) {
        return Stream.of(UnitName.without(heading).split("[\\s()\\[\\]/:,]+", -1))
                .map(Names::fold)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
