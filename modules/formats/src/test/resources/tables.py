"""Writes and reads tables with pandas and its kin, for PeerTablesTest."""

import datetime
import sys

import pandas
import xlsxwriter
import xlwt

DAY = datetime.datetime(2020, 2, 29)
STAMP = datetime.datetime(2020, 1, 15, 0, 0, 30)
FRAME = pandas.DataFrame(
    {
        "name": ["São Tomé", "b"],
        "v": [1.234, None],
        "n": pandas.array([-100, 100]).astype("int8"),
        "day": [DAY, DAY],
        "stamp": [STAMP, STAMP],
        "kind": pandas.Categorical(["town", "city"]),
    }
)


def write(path):
    kind = path.split(".")
    if kind[-1] == "dta":
        release = int(kind[0])
        FRAME.to_stata(
            path,
            version=release,
            byteorder=kind[1],
            write_index=False,
            convert_dates={"day": "td", "stamp": "tc"},
            **({"convert_strl": ["name"]} if release > 114 and kind[1] == "little" else {}),
        )
    elif kind[-1] == "xls":
        book = xlwt.Workbook()
        sheet = book.add_sheet("s")
        formats = {"day": "dd/mm/yyyy", "stamp": "yyyy-mm-dd hh:mm"}
        for c, name in enumerate(FRAME):
            sheet.write(0, c, name)
            for r, value in FRAME[name].dropna().items():
                sheet.write(r + 1, c, value, xlwt.easyxf(num_format_str=formats.get(name, "General")))
        book.save(path)
    else:
        with xlsxwriter.Workbook(path, {"date_1904": kind[0] == "1904"}) as book:
            sheet = book.add_worksheet()
            formats = {"day": 'm"月"d"日"', "stamp": 22}
            for c, name in enumerate(FRAME):
                sheet.write(0, c, name)
                for r, value in FRAME[name].dropna().items():
                    sheet.write(r + 1, c, value, book.add_format({"num_format": formats.get(name, "0.00")}))


def read(path):
    frame = (pandas.read_stata if path.endswith("dta") else pandas.read_excel)(path)
    print(*(kind.kind for kind in frame.dtypes))
    print(frame.to_csv(index=False))


{"write": write, "read": read}[sys.argv[1]](sys.argv[2])
