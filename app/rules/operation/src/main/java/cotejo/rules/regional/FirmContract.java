package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.RegionalContracts;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.List;

/** NCC-1 A.1.5.1.1: whether a firm regional contract's declaration for an hour can be validated. */
public record FirmContract(Row row, Decision verdict) {
    public static final ResultTable<FirmContract> TABLE = ResultTable.<FirmContract>named(
                    "mer_contratos", RegionalContracts.SHEET)
            .byHour(each -> Common.hourOf(each.row()))
            .key(Field.text("contrato", each -> each.row().get(RegionalContracts.CONTRACT)))
            .with(Field.label("validado", ValueType.Kind.FLAG, FirmContract::isValid)
                    .explainedBy(FirmContract::verdict))
            .with(Field.text("detalle", (FirmContract each) -> each.verdict().reason())
                    .explainedBy(FirmContract::verdict));

    private static final FindingKind NOT_VALID =
            new FindingKind("contrato_mer_sin_validar", Severity.MEDIUM, TABLE.name());

    static FirmContract of(Row row, Findings findings) {
        List<Captioned> lacking = row.sheet().columns().stream()
                .filter(column -> row.find(column).isEmpty())
                .map(Column::captioned)
                .toList();
        boolean sameNode = row.find(RegionalContracts.OFFER_NODE)
                .map(Names::fold)
                .equals(row.find(RegionalContracts.FROM_NODE).map(Names::fold));
        Message reason = !lacking.isEmpty()
                ? Message.of("why.contractLacks").with("columns", lacking)
                : Message.of(sameNode ? "why.contractWhole" : "why.otherNode");
        FirmContract contract = new FirmContract(
                row,
                Rule.FIRM_REGIONAL_CONTRACT.decides(
                        Term.of("column.validado"),
                        List.of(row),
                        lacking.isEmpty() && sameNode,
                        reason,
                        row.fact(RegionalContracts.CONTRACT),
                        row.fact(RegionalContracts.FROM_NODE),
                        row.fact(RegionalContracts.OFFER_NODE)));
        if (!contract.isValid()) {
            findings.add(NOT_VALID
                    .about(row.get(RegionalContracts.CONTRACT), Rule.FIRM_REGIONAL_CONTRACT.clause())
                    .on(row.get(Common.DAY))
                    .with("hour", row.get(Common.HOUR))
                    .with("cause", reason)
                    .at(contract.verdict));
        }
        return contract;
    }

    public boolean isValid() {
        return verdict.value().equals(true);
    }
}
