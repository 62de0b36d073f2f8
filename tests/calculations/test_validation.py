"""The command `validate`, and the manual that it is part of."""

import re
from dataclasses import replace
from io import StringIO
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from calculations.management.commands import validate
from calculations.validation.examples import sections

ROOT = Path(__file__).parents[2]


def test_the_page_is_what_the_command_prints():
    # No database is open to this test, so local edits cannot count.
    call_command("validate", stdout=(printed := StringIO()))
    assert printed.getvalue() == (ROOT / "docs/validation.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("change", [{"published": 4300}, {"path": "life/modified_h"}])
def test_a_figure_that_is_off_or_missing_fails(monkeypatch, change):
    section = sections()[0]
    example = replace(
        section.examples[0], figures=[replace(section.examples[0].figures[0], **change)]
    )
    monkeypatch.setattr(validate, "sections", lambda: [replace(section, examples=[example])])
    with pytest.raises(CommandError, match="example 1: Basic life"):
        call_command("validate", stdout=(printed := StringIO()))
    assert "**exceeded**" in printed.getvalue()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_the_manuals_links_lead_somewhere_and_the_readme_lists_every_page():
    pages, broken = sorted((ROOT / "docs").glob("*.md")), []
    for page in (ROOT / "README.md", *pages):
        links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
        for name, anchor in links:
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, name, anchor))
    assert broken == []
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in pages if f"(docs/{page.name}" not in readme] == []
