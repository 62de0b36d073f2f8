import pytest
from django.contrib.auth.models import Permission, User

from catalog.identifiers import part_id
from catalog.models import Accessory, Bearing, Manufacturer, Series
from catalog.rows import flat_rows
from catalog.validation import bearing_problems, number_problem, with_implied_columns
from tests.catalog import files

BEARINGS = "/admin/catalog/bearing/"
EDIT = f"{BEARINGS}fag-6205/change/"
ONE_OF_EACH_TYPE = {
    row.get("family") or row["kind"]: row for row in files.rows() + files.rows("accessories")
}


def submit(client, url, **changes):
    """Send the form back as a browser would. Gives the errors by field."""
    form = client.get(url).context["adminform"].form
    data = {field.name: field.value() for field in form if field.value() is not None}
    answer = client.post(url, data | changes)
    return {} if answer.status_code == 302 else answer.context["adminform"].form.errors


def stored(model, id):
    [row] = flat_rows(model.objects.filter(id=id))
    return row | {"modified": None}


@pytest.mark.parametrize(
    ("url", "count"),
    [
        (BEARINGS, 9951),
        (f"{BEARINGS}?family__exact=four_point_ball", 44),
        (f"{BEARINGS}?q=iko+rna+4922", 3),
        (f"{BEARINGS}?q=nosuch", 0),
        ("/admin/catalog/accessory/", 4425),
        ("/admin/catalog/accessory/?q=l78v", 1),
        ("/admin/catalog/manufacturer/", 3),
        ("/admin/catalog/edition/", 4),
    ],
)
def test_list_and_search(admin_client, django_assert_max_num_queries, url, count):
    with django_assert_max_num_queries(8):
        assert admin_client.get(url).context["cl"].result_count == count


def test_no_shipped_figure_would_be_refused():
    problems = {r["designation"]: found for r in files.rows() if (found := bearing_problems(r))}
    for row in files.rows("accessories"):
        for name in row.keys() & files.NUMBERS:
            if found := number_problem(name, row[name]):
                problems[row["designation"]] = {name: found}
    assert problems == {}


@pytest.mark.parametrize("family_or_kind", ONE_OF_EACH_TYPE)
def test_unchanged_save_changes_no_figure(admin_client, family_or_kind):
    row = ONE_OF_EACH_TYPE[family_or_kind]
    model = Bearing if "family" in row else Accessory
    id = part_id(row["manufacturer"], row["designation"])
    before = stored(model, id)
    url = f"/admin/catalog/{model._meta.model_name}/{id.replace('_', '_5F')}/change/"
    assert submit(admin_client, url) == {}
    assert stored(model, id) == before


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("bore_mm", 60), ("width_mm", 0), ("mass_kg", "nan"), ("f0", -1), ("f0", "many")),
        *(("dynamic_radial_N", ""), ("static_radial_N", 1e13), ("rows", 1.5), ("seal", "cork")),
    ],
)
def test_bad_figure_gives_an_error_at_its_field(admin_client, name, value):
    before = stored(Bearing, "fag-6205")
    assert list(submit(admin_client, EDIT, **{name: value})) == [name]
    assert stored(Bearing, "fag-6205") == before


def test_saving_would_add_nothing_to_any_shipped_row():
    assert [r["designation"] for r in files.rows() if with_implied_columns(r) != r] == []


@pytest.mark.parametrize(
    ("changes", "largest"),
    [
        ({"outer_diameter_mm": 55}, 55),
        ({"outer_diameter_mm": 50}, 50),
        ({"outer_diameter_mm": 50, "envelope_diameter_mm": 58}, 58),
    ],
)
def test_largest_diameter_follows_the_outside_diameter(admin_client, changes, largest):
    assert submit(admin_client, EDIT, **changes) == {}
    assert Bearing.objects.get(id="fag-6205").envelope_diameter_mm == largest


def test_series_of_another_maker_is_refused(admin_client):
    series = Series.objects.filter(manufacturer__name="IKO").first()
    assert list(submit(admin_client, EDIT, series=series.id)) == ["series"]


def test_edit_shows_in_the_api_at_once(admin_client, api):
    assert api.get("/api/v1/bearings/fag-6205/").json()["dynamic_radial_N"] == 14000
    assert submit(admin_client, EDIT, dynamic_radial_N=14800, f0=13.5, mass_kg="") == {}
    found = api.get("/api/v1/bearings/fag-6205/").json()
    assert (found["dynamic_radial_N"], found["f0"], found["mass_kg"]) == (14800, 13.5, None)


@pytest.mark.parametrize(
    ("model", "type", "figures"),
    [
        (Bearing, "family=deep_groove_ball", {"dynamic_radial_N": 14800, "f0": 14}),
        (Bearing, "family=tapered_roller", {"dynamic_radial_N": 32500, "e": 0.37, "Y": 1.6}),
        (Bearing, "family=thrust_ball", {"dynamic_axial_N": 28000}),
        (Accessory, "kind=adapter_sleeve", {"bore_mm": 20, "thread": "M25x1.5"}),
    ],
)
def test_add_once_and_delete(admin_client, model, type, figures):
    parts = f"/admin/catalog/{model._meta.model_name}/"
    assert f'href="?{type}"' in admin_client.get(f"{parts}add/").text
    url, maker = f"{parts}add/?{type}", Manufacturer.objects.create(name="Acme").id
    assert submit(admin_client, url, manufacturer=maker, designation="X 1.2", **figures) == {}
    assert figures.items() <= stored(model, "acme-x1-2").items()
    twin = submit(admin_client, url, manufacturer=maker, designation="x1.2", **figures)
    assert list(twin) == ["designation"]
    admin_client.post(f"{parts}acme-x1-2/delete/", {"post": "yes"})
    assert not model.objects.filter(id="acme-x1-2").exists()


def test_shipped_row_cannot_be_deleted(admin_client):
    assert admin_client.post(f"{BEARINGS}fag-6205/delete/", {"post": "yes"}).status_code == 403
    chosen = {"action": "delete_selected", "_selected_action": "fag-6205", "post": "yes"}
    admin_client.post(BEARINGS, chosen)
    assert Bearing.objects.filter(id="fag-6205").exists()


def test_viewer_sees_every_figure_and_changes_none(client, db):
    viewer = User.objects.create_user("viewer", is_staff=True)
    viewer.user_permissions.add(Permission.objects.get(codename="view_bearing"))
    client.force_login(viewer)
    page = client.get(f"{BEARINGS}fag-623/change/").text
    for text in ("Dynamic radial rating Cr [N]", ">640", "Calculation factor f0", ">12.9<"):
        assert text in page
    assert 'name="bore_mm"' not in page
    assert client.post(EDIT, {"bore_mm": 20}).status_code == 403
    assert client.get(f"{BEARINGS}add/").status_code == 403
