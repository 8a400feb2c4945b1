"""The installed plugin against the command line. desktop.py runs this inside QGIS."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

import processing
from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

ROOT = FOLDER = None
TEMPORARY = "TEMPORARY_OUTPUT"
CHINA = "china/provinces.shp"
STATES = "us-states/states.geojson"
LONG = {"table": "us-states/panel.csv", "id": "STATE", "time": "YEAR"}
CASES = {
    "moran": (CHINA, {"field": ["GRP_PC"], "weights": "power", "normalize": "row", "alpha": 0.1}),
    "geary": (CHINA, {"field": ["GRP_PC", "URBAN"], "joint": True}),
    "getis": (CHINA, {"field": ["URBAN"], "star": True, "permutations": 499}),
    "joins": ("new-zealand/regions.shp", {"field": ["ISLAND"]}),
    "losh": (CHINA, {"field": "URBAN"}),
    "cross": (CHINA, {"x": "GRP_PC", "y": "URBAN", "seed": -5}),
    "lee": (CHINA, {"x": "GRP_PC", "y": "URBAN"}),
    "residuals": ("spdep/columbus.shp", {"y": "CRIME", "x": ["INC", "HOVAL"]}),
    "correlogram": (CHINA, {"field": "URBAN"}),
    "panel": (STATES, {**LONG, "x": "GROWTH", "y": "UNEMP", "permutations": 99}),
    "transitions": (STATES, {**LONG, "field": ["UNEMP"], "permutations": 99}),
    "emerging": (STATES, {**LONG, "field": ["UNEMP"], "permutations": 99}),
    "compare": (CHINA, {"field": "URBAN", "weights": "queen; knn:4"}),
    "weights": (CHINA, {"weights": "knn:3"}),
    "map": (CHINA, {"field": ["URBAN"], "classes": "natural:4"}),
    "simulate": (CHINA, {"runs": 2, "permutations": 19, "rho": "0.5", "phi": "0.5", "k": "1"}),
}
# GeoDa's colours.
COLOURS = {"H-H": "#ff0000", "L-L": "#0000ff", "L-H": "#a7adf9", "H-L": "#f4ada8", "NS": "#eeeeee"}


def data(name):
    return str(ROOT / "test-data" / name)


def command(*words):
    script = Path(QgsApplication.qgisSettingsDirPath(), "python/plugins/moraine/bin/moraine")
    return json.loads(subprocess.run(["sh", script, *words], check=True, capture_output=True).stdout)


def column(layer, name):
    return [feature[name] for feature in layer.getFeatures()]


def colours(layer):
    """What the renderer paints each feature with."""
    context = QgsRenderContext()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    painted = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        painted.append([symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)])
    renderer.stopRender(context)
    return painted


def grid(side, fields, values, shape="Polygon"):
    layer = QgsVectorLayer(f"{shape}?crs=EPSG:32633" + "".join("&field=" + field for field in fields), "a/b", "memory")
    features = []
    for i in range(side * side):
        x, y = 500000 + i % side, 5000000 + i // side
        ring = f"({x} {y},{x + 1} {y},{x + 1} {y + 1},{x} {y + 1},{x} {y})"
        features.append(QgsFeature())
        features[-1].setGeometry(QgsGeometry.fromWkt(f"Point({x} {y})" if shape == "Point" else f"{shape}({ring})"))
        features[-1].setAttributes(values(i))
    layer.dataProvider().addFeatures(features)
    return layer


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.phases = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def setProgressText(self, text):
        self.phases.append(text)


class Toolbox(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(dir=FOLDER))
        self.log = Log()
        self.addCleanup(QgsProject.instance().clear)

    def load(self, name, **values):
        """Returns the outputs, and the one layer that joined the project."""
        before = set(QgsProject.instance().mapLayers())
        outputs = processing.runAndLoadResults("moraine:" + name, {"OUTPUT": TEMPORARY, **values}, self.log)
        (added,) = set(QgsProject.instance().mapLayers()) - before
        return outputs, QgsProject.instance().mapLayer(added)

    def summary(self, name, **values):
        return json.loads(Path(processing.run("moraine:" + name, values, feedback=self.log)["SUMMARY"]).read_text())

    def setting(self, name, value):
        def apply(text):
            ProcessingConfig.setSettingValue(name, text)
            QgsApplication.processingRegistry().providerById("moraine").refreshAlgorithms()

        self.addCleanup(apply, "")
        apply(value)

    def test_every_method_is_an_algorithm(self):
        names = [one.name() for one in QgsApplication.processingRegistry().providerById("moraine").algorithms()]
        self.assertCountEqual(names, [method["name"] for method in command("describe")["methods"]])
        self.assertCountEqual(names, CASES)

    def test_every_algorithm_gives_the_values_of_the_command_line(self):
        for name, (source, options) in CASES.items():
            with self.subTest(name):
                options = {key: data(value) if key == "table" else value for key, value in options.items()}
                words = []
                for option, value in options.items():
                    parts = value if isinstance(value, list) else str(value).split("; ")
                    words += [f"--{option}"] if value is True else [f"--{option}={part}" for part in parts]
                table = self.folder / (name + ".csv")
                expected = command(
                    name, data(source), *words, "--json", "-o", table, *(["--wkt"] * (name == "weights"))
                )
                values = {option.upper(): value for option, value in options.items()}
                outputs, layer = self.load(name, INPUT=data(source), REPORT=TEMPORARY, **values)
                self.assertEqual(json.loads(Path(outputs["SUMMARY"]).read_text()), expected)
                self.assertIn(outputs["FINDING"], self.log.infos[-1])
                self.assertIn('class="finding"', Path(outputs["REPORT"]).read_text())
                rows = list(csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines()))
                for field in rows[0].keys() - {"WKT"}:
                    got = [None if value == NULL else value for value in column(layer, field)]
                    kinds = [str if value is None or isinstance(value, str) else float for value in got]
                    self.assertEqual(got, [kind(row[field]) if row[field] else None for kind, row in zip(kinds, rows)])
                if layer.isSpatial() and name != "weights":
                    self.assertEqual({len(own) for own in colours(layer)}, {1})
                    self.assertGreater(len({own[0] for own in colours(layer)}), 1)

    def test_clusters_load_in_their_colours_in_every_format(self):
        for output in ("gpkg", "shp", "geojson"):
            with self.subTest(output):
                path = str(self.folder / f"北京 $HOME 'a' &.{output}")
                _, layer = self.load("moran", INPUT=data(CHINA), FIELD="GRP_PC", WEIGHTS="power", OUTPUT=path)
                self.assertEqual(colours(layer), [[COLOURS[label]] for label in column(layer, "CLUSTER")])
                self.assertIn("H-H", column(layer, "CLUSTER"))

    def test_an_earlier_result_is_styled_by_its_new_clusters(self):
        _, first = self.load("moran", INPUT=data(CHINA), FIELD="GRP_PC", WEIGHTS="power")
        _, second = self.load("moran", INPUT=first, FIELD="URBAN", WEIGHTS="knn:3")
        _, alone = self.load("moran", INPUT=data(CHINA), FIELD="URBAN", WEIGHTS="knn:3")
        self.assertEqual(colours(second), colours(alone))
        self.assertNotEqual(colours(second), colours(first))

    def test_a_geopackage_keeps_its_other_layers(self):
        path = str(self.folder / "study.gpkg")
        processing.run("native:savefeatures", {"INPUT": data(STATES), "OUTPUT": path, "LAYER_NAME": "a"})
        _, layer = self.load("moran", INPUT=data(CHINA), FIELD="GRP_PC", OUTPUT=path)
        self.assertEqual(colours(layer), [[COLOURS[label]] for label in column(layer, "CLUSTER")])
        self.assertEqual(QgsVectorLayer(path + "|layername=a").featureCount(), 48)

    def test_a_rerun_brings_the_open_layer_up_to_date(self):
        _, expected = self.load("getis", INPUT=data(CHINA), FIELD="URBAN")
        for output in ("gpkg", "shp", "geojson"):
            with self.subTest(output):
                values = {"INPUT": data(CHINA), "OUTPUT": str(self.folder / f"again.{output}")}
                _, layer = self.load("moran", FIELD="GRP_PC", **values)
                colours(layer)
                count = QgsProject.instance().count()
                processing.runAndLoadResults("moraine:getis", {"FIELD": "URBAN", **values})
                self.assertEqual((layer.name(), colours(layer)), (expected.name(), colours(expected)))
                self.assertEqual(QgsProject.instance().count(), count)
                with self.assertRaisesRegex(QgsProcessingException, "which is an input"):
                    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), False)
                    self.summary("moran", **{**values, "INPUT": chosen, "FIELD": "URBAN"})

    def test_the_name_says_which_of_several_results_is_drawn(self):
        _, layer = self.load("moran", INPUT=data(CHINA), FIELD=["URBAN", "GRP_PC"])
        self.assertRegex(layer.name(), r"\(CLUST_URBAN\)$")

    def test_a_selection_and_a_filter_are_what_is_analysed(self):
        expected = command("moran", data(CHINA), "--field=URBAN", "--where=GRP_PC < 60000", "--json")["moranI"]
        layer = QgsProject.instance().addMapLayer(QgsVectorLayer(data(CHINA), "provinces"))
        layer.selectByExpression("GRP_PC < 60000")
        selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
        self.assertAlmostEqual(self.summary("moran", INPUT=selected, FIELD="URBAN")["moranI"], expected, 12)
        layer.setSubsetString("GRP_PC < 60000")
        self.assertAlmostEqual(self.summary("moran", INPUT=layer, FIELD="URBAN")["moranI"], expected, 12)

    def test_unsaved_edits_and_an_assigned_crs_count(self):
        layer = QgsVectorLayer(data("spdep/columbus.shp"), "columbus")
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:2056"))
        layer.startEditing()
        self.addCleanup(layer.rollBack)
        layer.changeAttributeValue(3, layer.fields().indexOf("CRIME"), 1.5)
        _, result = self.load("moran", INPUT=layer, FIELD="CRIME")
        self.assertEqual(column(result, "CRIME")[3], 1.5)
        self.assertEqual(result.crs().authid(), "EPSG:2056")

    def test_awkward_names_and_curves_in_a_scratch_layer(self):
        name = "-$(touch x); `a` 'b', \"北\""
        fields = [name + ":double", "fid:integer", "geom:string", "tags:stringlist"]
        layer = grid(6, fields, lambda i: [(i + i // 6) % 2, 7, "g", ["a", "b"]], "CurvePolygon")
        outputs, result = self.load("moran", INPUT=layer, FIELD=[name], WEIGHTS="rook")
        # A chessboard.
        self.assertAlmostEqual(json.loads(Path(outputs["SUMMARY"]).read_text())["moranI"], -1, 12)
        self.assertEqual(column(result, "fid"), [7] * 36)

    def test_an_invalid_polygon_is_kept(self):
        layer = grid(4, ["v:double"], lambda i: [i])
        bow = "Polygon((500000 5000000,500001 5000001,500001 5000000,500000 5000001,500000 5000000))"
        layer.dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt(bow)})
        self.assertEqual(self.summary("moran", INPUT=layer, FIELD="v")["n"], 16)

    def test_a_pattern_over_a_joined_table_gives_tables_and_figures(self):
        files = {name: str(self.folder / file) for name, file in [("TABLE_OF_INDICES", "t.csv"), ("MAP", "m.pdf")]}
        joined = {
            "JOIN_FILE": data("us-states/income.csv"),
            "ID": "STATE",
            "JOIN_ID_BY_NAME": "Name",
            "BACKGROUND": [data(STATES)],
        }
        self.summary("moran", INPUT=data(STATES), FIELD_BY_NAME="200*", WEIGHTS="queen; knn:4", **joined, **files)
        years = Path(joined["JOIN_FILE"]).read_text().splitlines()[0].count("200")
        self.assertEqual(len(Path(files["TABLE_OF_INDICES"]).read_text().splitlines()), 1 + 2 * years)
        self.assertEqual(Path(files["MAP"]).read_bytes()[:4], b"%PDF")

    def test_a_weights_file_goes_out_and_comes_back(self):
        path = str(self.folder / "a;b.gal")
        self.summary("weights", INPUT=data(CHINA), ID="NAME", WEIGHTS="knn:3", WEIGHTS_FILE=path)
        both = [
            self.summary("moran", INPUT=data(CHINA), FIELD="URBAN", ID="NAME", WEIGHTS=weights)["moranI"]
            for weights in ("knn:3", "file:" + path)
        ]
        self.assertAlmostEqual(*both, 12)

    def test_warnings_and_errors_name_the_dialogs_labels(self):
        self.summary("moran", INPUT=data(CHINA), FIELD="URBAN", WEIGHTS="band:500km")
        self.assertIn("‘Connect islands’", " ".join(self.log.warnings))
        with self.assertRaisesRegex(QgsProcessingException, "Did you mean GRP_PC"):
            self.summary("moran", INPUT=data(CHINA), FIELD_BY_NAME="GRP")
        with self.assertRaisesRegex(QgsProcessingException, "Choose a value for ‘Field’"):
            self.summary("moran", INPUT=data(CHINA))

    def test_each_dialog_runs_with_what_it_fills_in_itself(self):
        layer = QgsProject.instance().addMapLayer(QgsVectorLayer(data(CHINA), "provinces"))
        for name in CASES:
            dialog = processing.createAlgorithmDialog("moraine:" + name, {"INPUT": layer})
            values = dialog.createProcessingParameters()
            dialog.close()
            self.assertIn("OUTPUT", values, name)
            if name in ("moran", "correlogram"):
                self.assertEqual(
                    self.summary(name, **{**values, "FIELD": "URBAN"}),
                    command(name, data(CHINA), "--field=URBAN", "--json"),
                )

    def test_a_long_run_shows_progress_and_can_be_cancelled(self):
        layer = grid(60, ["v:double"], lambda i: [i * 7919 % 501], "Point")
        asked = []

        def cancel_in_moraine(percent):
            if percent > 0 and any("ermut" in phase or "Test" in phase for phase in self.log.phases) and not asked:
                asked.append(time.monotonic())
                self.log.cancel()

        self.log.progressChanged.connect(cancel_in_moraine)
        output = str(self.folder / "out.gpkg")
        with self.assertRaisesRegex(QgsProcessingException, "Cancelled"):
            self.summary("moran", INPUT=layer, FIELD="v", PERMUTATIONS=99999, GLOBAL_PERMUTATIONS=True, OUTPUT=output)
        self.assertTrue(asked, self.log.phases)
        self.assertEqual(list(self.folder.iterdir()), [])
        children = "".join(path.read_text() for path in Path(f"/proc/{os.getpid()}/task").glob("*/children"))
        self.assertNotIn("java\n", [Path("/proc", child, "comm").read_text() for child in children.split()])

    def test_a_missing_java_gets_the_remedy(self):
        self.setting("MORAINE_JAVA_HOME", str(self.folder))
        with self.assertRaisesRegex(QgsProcessingException, "no Java in .*Install Java 17"):
            processing.run("moraine:setup", {})

    def test_an_old_java_gets_the_remedy(self):
        java = self.folder / "bin/java"
        java.parent.mkdir()
        java.write_text("#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2\nexit 1\n")
        java.chmod(0o755)
        self.setting("MORAINE_JAVA_HOME", str(self.folder))
        with self.assertRaisesRegex(QgsProcessingException, "too old.*Install Java 17"):
            processing.run("moraine:setup", {})

    def test_a_missing_launcher_gets_the_remedy(self):
        script = self.folder / "moraine"
        script.touch()
        self.setting("MORAINE_LAUNCHER", str(script))
        provider = QgsApplication.processingRegistry().providerById("moraine")
        self.assertIn("is not Moraine's launcher", provider.warningMessage())
        script.unlink()
        provider.refreshAlgorithms()
        self.assertRegex(provider.warningMessage(), "launcher is missing.*Correct or clear")


def main(root, folder):
    global ROOT, FOLDER
    ROOT, FOLDER = root, folder
    tests = unittest.defaultTestLoader.loadTestsFromTestCase(Toolbox)
    return unittest.TextTestRunner(sys.stdout, verbosity=2).run(tests).wasSuccessful()
