"""Starts QGIS under Xvfb with a fresh profile, installs the zip, and runs a module's main() there.

Usage: desktop.py ROOT ZIP FOLDER MODULE
"""

import importlib
import os
import subprocess
import sys
import traceback
from pathlib import Path


def outside(root, plugin, folder, module):
    settings = Path(folder, "profiles/default/QGIS/QGIS3.ini")
    settings.parent.mkdir(parents=True, exist_ok=True)
    settings.write_text("[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[PythonPlugins]\nprocessing=true\n")
    here = Path(__file__).resolve().parent
    start = Path(folder, "start.py")
    start.write_text(f"import sys\nsys.path.insert(0, {str(here)!r})\nimport desktop\ndesktop.inside()\n")
    environment = {
        **os.environ,
        "XDG_CACHE_HOME": str(Path(folder, "cache").resolve()),
        "PYTHONDONTWRITEBYTECODE": "1",
        "MORAINE_TEST": os.pathsep.join([os.path.abspath(path) for path in (root, plugin, folder)] + [module]),
    }
    flags = ["--nologo", "--noversioncheck", "--profiles-path", folder, "--code", str(start)]
    display = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]
    return subprocess.run([*display, "timeout", "400", "qgis", *flags], env=environment).returncode


def inside():
    passed = False
    sys.stdout = sys.stderr = open(1, "w", encoding="utf-8", closefd=False)
    try:
        import pyplugin_installer

        root, plugin, folder, module = os.environ["MORAINE_TEST"].split(os.pathsep)
        pyplugin_installer.instance().installFromZipFile(plugin)
        passed = importlib.import_module(module).main(Path(root), Path(folder))
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(0 if passed else 1)


if __name__ == "__main__":
    sys.exit(outside(*sys.argv[1:]))
