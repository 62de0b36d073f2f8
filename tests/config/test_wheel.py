import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[2]


def test_wheel_holds_the_data_files_and_the_command(tmp_path):
    [built] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(built) as wheel:
        names = set(wheel.namelist())
        [entry_points] = (name for name in names if name.endswith("entry_points.txt"))
        assert b"bearingbench = config.cli:main" in wheel.read(entry_points)
    for pattern in (
        "frontend/templates/**/*.html",
        "frontend/static/**/*.*",
        "catalog/templates/**/*.html",
        "calculations/engine/tables/*.csv",
        "fixtures/**/*.csv",
    ):
        files = {str(path.relative_to(ROOT)) for path in ROOT.glob(pattern)}
        assert files, pattern
        assert files <= names
