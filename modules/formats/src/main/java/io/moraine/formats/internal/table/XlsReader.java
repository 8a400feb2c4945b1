package io.moraine.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** Reads the sheets of an Excel 97–2003 workbook, with Apache POI. */
final class XlsReader {
    private static final int FIRST_CUSTOM_FORMAT = 164;

    private XlsReader() {}

    static Map<String, Sheet> read(Path file) throws IOException {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        try (InputStream in = Files.newInputStream(file);
                var workbook = new HSSFWorkbook(in, false)) {
            workbook.forEach(source -> {
                var sheet = new Sheet(workbook.getInternalWorkbook().isUsing1904DateWindowing());
                source.forEach(row -> {
                    row.forEach(cell -> add(cell, sheet));
                    sheet.endRow(row.getRowNum() + 1L);
                });
                source.getMergedRegions()
                        .forEach(range -> sheet.merge(new MergedCells(
                                range.getFirstRow() + 1L,
                                range.getLastRow() + 1L,
                                range.getFirstColumn(),
                                range.getLastColumn())));
                sheets.put(source.getSheetName(), sheet);
            });
        }
        return sheets;
    }

    private static void add(Cell cell, Sheet sheet) {
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                CellStyle style = cell.getCellStyle();
                int id = style.getDataFormat();
                sheet.number(
                        column,
                        cell.getNumericCellValue(),
                        Sheet.CellFormat.of(id, id < FIRST_CUSTOM_FORMAT ? null : style.getDataFormatString()));
            }
            case STRING -> sheet.text(column, cell.getStringCellValue());
            case BOOLEAN -> sheet.typed(column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                sheet.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> {}
        }
    }
}
