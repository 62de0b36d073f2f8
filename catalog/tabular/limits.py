from catalog.tabular.problems import TableProblem

MB = 2**20
MAX_FILE_BYTES = 200 * MB
MAX_UNPACKED_BYTES = 400 * MB
MAX_WORKBOOK_MEMORY_BYTES = 1024 * MB
MAX_WORKBOOK_SECONDS = 60
MAX_ROWS = 2_000_000
MAX_COLUMNS = 200
MAX_CATALOG_COLUMNS = 500  # an export has the columns of every family
MAX_CELLS = 40_000_000
MAX_LINE_BYTES = 64 * 1024
HEAD_ROWS = 100  # the header is among these
# Without a login
VISITOR_FILE_BYTES = 4 * MB
VISITOR_UNPACKED_BYTES = 32 * MB
VISITOR_WORKBOOK_MEMORY_BYTES = 256 * MB
VISITOR_WORKBOOK_SECONDS = 10


def too_large(message: str) -> TableProblem:
    return TableProblem(message, "too_large")


def needs_login() -> TableProblem:
    return too_large("Sign in first to read a table of this size.")


def check_size(size_bytes: int, for_visitor: bool = False) -> None:
    if for_visitor and size_bytes > VISITOR_FILE_BYTES:
        raise needs_login()
    if size_bytes > MAX_FILE_BYTES:
        raise too_large(f"A file may have at most {MAX_FILE_BYTES // MB} MB.")


def check_shape(rows: int, columns: int, max_rows: int, max_columns: int = MAX_COLUMNS) -> None:
    if rows > max_rows:
        raise too_large(f"A file may have at most {max_rows:,} rows.")
    if columns > max_columns:
        raise too_large(f"A file may have at most {max_columns} columns.")
    if rows * columns > MAX_CELLS:
        raise too_large(f"A file may have at most {MAX_CELLS:,} cells. Remove unused columns.")


def check_lines(content: bytes, max_rows: int) -> None:
    """Refuses what is plainly too long or too wide, before anything is parsed."""
    lines = content.count(b"\n") or content.count(b"\r")
    check_shape(lines - HEAD_ROWS, 1, max_rows)
    for start in range(0, len(content) - MAX_LINE_BYTES, MAX_LINE_BYTES):
        stop = start + MAX_LINE_BYTES
        if content.find(b"\n", start, stop) < 0 and content.find(b"\r", start, stop) < 0:
            raise too_large(
                f"A row may have at most {MAX_COLUMNS} columns and {MAX_LINE_BYTES // 1024} kB."
            )
