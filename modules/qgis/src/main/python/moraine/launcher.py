"""Finds the command line and runs it. Arguments go to it as a list, which no shell parses."""

import json
import locale
import os
import queue
import shutil
import subprocess
import tempfile
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, Callable, Dict, List, Optional

Json = Dict[str, Any]

SETTINGS = "Settings > Options > Processing > Providers > Moraine"
JAVA_REMEDY = f"Install Java 17 or later, and name its folder under {SETTINGS}."
BUNDLED = Path(__file__).parent / "bin" / "moraine"
WINDOWS = os.name == "nt"


class Failure(Exception):
    """The message is for the user, and so are the warnings that came before it."""

    def __init__(self, message: str, warnings: Optional[List[str]] = None) -> None:
        super().__init__(message)
        self.warnings = warnings or []


class Cancelled(Exception):
    pass


@dataclass(frozen=True)
class Launcher:
    """An empty setting stands for the bundled launcher, the system's Java, and no further options."""

    script: str = ""
    java_home: str = ""
    java_options: str = ""

    def describe(self, cache: Path) -> List[Json]:
        """The methods. They are kept in a file, so that QGIS does not wait for Java each time it starts."""
        self._command()
        jar = self._jar()
        stamp = [str(jar), jar.stat().st_size, jar.stat().st_mtime_ns, self._java()] if jar.is_file() else None
        try:
            kept = json.loads(cache.read_text())
            if stamp is not None and kept["stamp"] == stamp:
                return kept["methods"]
        except (OSError, ValueError, KeyError):
            pass
        lines: List[str] = []
        self._run(["describe"], lines.append, lambda: False)
        try:
            methods = json.loads("".join(lines))["methods"]
        except (ValueError, KeyError, TypeError):
            raise Failure(f"{self._script()} is not Moraine's launcher. Clear that entry under {SETTINGS}.") from None
        try:
            cache.write_text(json.dumps({"stamp": stamp, "methods": methods}))
        except OSError:
            pass  # A profile that cannot be written only costs the wait.
        return methods

    def analyse(
        self,
        words: List[str],
        progress: Callable[[str, int], None],
        notice: Callable[[str], None],
        cancelled: Callable[[], bool],
    ) -> Json:
        """Returns the result event."""
        result: Json = {}

        def hear(line: str) -> None:
            # Java's own options can make it print here too.
            event = json.loads(line) if line.startswith('{"event"') and line.endswith("\n") else {}
            if event.get("event") == "progress":
                progress(event["phase"], event["percent"])
            elif event.get("event") == "notice":
                notice(event["text"])
            elif event.get("event") == "result":
                result.update(event)

        self._run([*words, "--events"], hear, cancelled)
        if not result:
            raise Failure("Moraine ended without a result.")
        return result

    def _script(self) -> Path:
        return Path(self.script) if self.script else BUNDLED

    def _jar(self) -> Path:
        return self._script().resolve().parent.parent / "lib" / "moraine.jar"

    def _java(self) -> str:
        home = self.java_home or os.environ.get("JAVA_HOME")
        java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
        if java is None:
            raise Failure(f"Moraine found no Java{' in ' + home if home else ''}. {JAVA_REMEDY}")
        return java

    def _command(self) -> List[str]:
        if not self._script().is_file() or ((WINDOWS or not self.script) and not self._jar().is_file()):
            remedy = f"Correct or clear that entry under {SETTINGS}." if self.script else "Install the plugin again."
            raise Failure(f"Moraine's launcher is missing or incomplete: {self._script()}. {remedy}")
        java = self._java()
        if WINDOWS:
            # A batch file would have cmd.exe parse the arguments again.
            heap = ["-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75"]
            return [java, *heap, *self.java_options.split(), "-jar", str(self._jar())]
        # QGIS unpacks a plugin without the permission to execute. The script passes its arguments on unread.
        return ["/bin/sh", str(self._script())]

    def _run(self, words: List[str], hear: Callable[[str], None], cancelled: Callable[[], bool]) -> None:
        settings = {"JAVA_HOME": self.java_home, "JAVA_OPTS": self.java_options}
        with tempfile.TemporaryFile() as errors:
            try:
                process = subprocess.Popen(
                    self._command() + words,
                    stdin=subprocess.DEVNULL,
                    stdout=subprocess.PIPE,
                    stderr=errors,
                    env={**os.environ, **{name: value for name, value in settings.items() if value}},
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            except OSError as cause:
                raise Failure(f"Moraine could not be started: {cause}. {JAVA_REMEDY}") from cause
            printed: List[str] = []
            try:
                _follow(process, printed, hear, cancelled)
                process.wait()
            finally:
                _stop(process)
            if process.returncode != 0:
                errors.seek(0)
                text = errors.read().decode(locale.getpreferredencoding() if WINDOWS else "utf-8", "replace")
                raise _failure(text + "".join(line for line in printed if line[:1] != "{"), process.returncode)


def _follow(
    process: "subprocess.Popen[bytes]", printed: List[str], hear: Callable[[str], None], cancelled: Callable[[], bool]
) -> None:
    """Reads on another thread, since a silent phase must not keep a cancellation waiting."""
    lines: "queue.Queue[bytes]" = queue.Queue()

    def pump(stream: IO[bytes]) -> None:
        with stream:
            for line in stream:
                lines.put(line)
        lines.put(b"")

    threading.Thread(target=pump, args=(process.stdout,), daemon=True).start()
    while not cancelled():
        try:
            line = lines.get(timeout=0.1).decode("utf-8", "replace")
        except queue.Empty:
            continue
        if not line:
            return
        printed.append(line)
        hear(line)
    raise Cancelled


def _stop(process: "subprocess.Popen[bytes]") -> None:
    """Asks first, so that Moraine removes its half-written files."""
    process.terminate()
    try:
        process.wait(10)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def _failure(text: str, code: int) -> Failure:
    if "UnsupportedClassVersionError" in text or "Unrecognized VM option 'SharedArchiveFile" in text:
        return Failure(f"This Java is too old for Moraine. {JAVA_REMEDY}")
    lines = text.strip().splitlines()
    warnings = [line[len("Warning: ") :] for line in lines if line.startswith("Warning: ")]
    message = "\n".join(line for line in lines if not line.startswith("Warning: "))
    if "Java Virtual Machine" in message or "initialization of VM" in message:
        return Failure(
            f"Java did not start: {message}\nCheck that it is 17 or later, and its options, under {SETTINGS}."
        )
    message = message.replace("JAVA_OPTS=-Xmx8g", f"-Xmx8g in the Java options under {SETTINGS}")
    return Failure(message.replace("Error: ", "", 1) or f"Moraine stopped with exit code {code}.", warnings)
