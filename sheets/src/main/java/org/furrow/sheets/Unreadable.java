package org.furrow.sheets;

/** Why a file gives no table. */
final class Unreadable {
    private Unreadable() {}

    static SheetException empty(String file) {
        return new SheetException(file + " is empty. Check that it was saved.");
    }

    static SheetException locked(String file) {
        return new SheetException(file + " is locked with a password. Open it, and save a copy without one.");
    }

    static SheetException otherKind(String file, String kind) {
        return new SheetException(file + " is " + kind + ". Open it in a spreadsheet, and save it as xlsx or CSV.");
    }

    static SheetException tooOld(String file) {
        return otherKind(file, "a workbook of Excel 95 or earlier");
    }

    static SheetException noWorkbook(String file) {
        return new SheetException(
                file + " is a document, but not a workbook. Copy its table into a spreadsheet, and save that.");
    }
}
